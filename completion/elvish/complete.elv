# Elvish hands over the words with quotes, tildes and variables worked out. It matches, sorts and quotes the candidates.
use str

fn _classargs_tool_offer {|value description|
  var display = $value
  if (!=s $description '') {
    set display = $value' ('$description')'
  }
  var suffix = ' '
  if (or (str:has-suffix $value /) (str:has-suffix $value '=')) {
    set suffix = ''
  }
  edit:complex-candidate $value &display=$display &code-suffix=$suffix
}

fn _classargs_tool_register {|name asker completer|
  set edit:completion:arg-completer[$name] = {|program @words|
    # A released completer knows no --elvish, and its reply to fish has the same form.
    (external $asker[0]) (all $asker[1..]) elvish $program $@completer complete --fish --reply -- $@words | from-lines | each {|line|
      var row = [(str:split "\t" $line) '' '']
      if (==s $row[0] word) {
        _classargs_tool_offer $row[1] $row[2]
      } elif (==s $line "file\t") {
        edit:complete-filename $program $@words
      }
    }
  }
}
