// German. The keys stand in the order of the English sections, which say what each part is.
import type { Catalogue } from './en/en';
import type { Bounds, Position } from './parts';

function values({ min, max }: Bounds): string {
  const counted = (count: number): string => (count === 1 ? '1 Wert' : `${count} Werte`);
  if (min === max) return counted(min);
  if (min === 0 && max !== Infinity) return `höchstens ${counted(max)}`;
  return max === Infinity ? `mindestens ${counted(min)}` : `${min} bis ${counted(max)}`;
}

const list = (items: readonly string[], last: string): string =>
  `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}`;

const withReason = (start: string, reason: string | undefined): string =>
  reason ? `${start}: ${reason}${/[.!?]$/.test(reason) ? '' : '.'}` : `${start}.`;

const inConfig = (file: string | undefined): string =>
  file ? `in der Konfigurationsdatei ${file}` : 'in einer unbenannten Konfigurationsdatei';

const at = ({ line, column }: Position): string =>
  (line ? `, Zeile ${line}` : '') + (column ? `, Spalte ${column}` : '');

const SAVE = 'Speichern Sie die Datei als UTF-8';

const NUMBER_FLAWS = {
  empty: ', aber der Wert ist leer',
  infinite: ', die endlich ist',
  comma: ' ohne Komma',
};

const RULES = {
  exclusive: ['höchstens eines', 'genau eines'],
  together: ['alle oder keines', 'alle erforderlich'],
  any: ['', 'mindestens eines'],
};

const TYPES = new Map([
  ['string', 'Text'],
  ['number', 'Zahl'],
  ['integer', 'Ganzzahl'],
  ['bigint', 'Ganzzahl'],
  ['boolean', 'Wahrheitswert'],
  ['date', 'Datum'],
  ['url', 'URL'],
  ['choice', 'Auswahl'],
  ['value', 'Wert'],
  ['duration', 'Dauer'],
  ['size', 'Größe'],
  ['input file', 'Eingabedatei'],
  ['output file', 'Ausgabedatei'],
]);

const KINDS = {
  null: 'null',
  nothing: 'null oder undefined',
  string: 'eine Zeichenkette',
  number: 'eine Zahl',
  boolean: 'ein Wahrheitswert',
  date: 'ein Datum',
  url: 'eine URL',
  list: 'eine Liste',
  lists: 'eine Liste von Listen',
  object: 'ein Objekt',
  section: 'ein Objekt mit den Schlüsseln des Unterbefehls',
  single: 'ein einzelner Wert',
  function: 'eine Funktion',
  promise: 'ein Promise',
  'regular expression': 'ein regulärer Ausdruck',
  'special value': 'ein Sonderwert',
};

const JSON_EXPECTATIONS = {
  value: 'ein Wert: Text in doppelten Anführungszeichen, eine Zahl, true, false, eine Liste oder ein Objekt',
  key: 'ein Schlüssel in doppelten Anführungszeichen',
  colon: "':'",
  'list-end': "',' oder ']'",
  'object-end': "',' oder '}'",
  end: 'das Ende der Datei',
};

const SYSTEM_REASONS = {
  missing: 'die Datei oder ihr Verzeichnis existiert nicht',
  directory: 'das ist ein Verzeichnis, keine Datei',
  denied: 'die Berechtigung fehlt',
  'read-only': 'das Dateisystem ist schreibgeschützt',
  full: 'der Datenträger ist voll',
  'too-large': 'die Datei ist zu groß',
  closed: 'die lesende Seite hat sie geschlossen',
  'not-open': 'sie ist dafür nicht geöffnet',
  loop: 'ihre symbolischen Links führen im Kreis',
  'long-name': 'der Name ist zu lang',
  broken: 'die Daten wurden nicht übertragen',
};

const CHANGES = {
  write: ['Geschrieben', 'Würde geschrieben'],
  change: ['Geändert', 'Würde geändert'],
  remove: ['Entfernt', 'Würde entfernt'],
};

/**
 * The texts of classargs in German, for the `messages` setting. A model translated them, and no native speaker has
 * reviewed them.
 * @example
 * ```ts
 * CLI(Tool, { messages: de }).main();
 * ```
 */
export const de: Catalogue = {
  listAnd: ({ items }) => list(items, 'und'),
  listOr: ({ items }) => list(items, 'oder'),
  listRest: ({ count }) => `${count} weitere`,
  anyOfType: ({ type }) => TYPES.get(type) ?? type,
  aboutHelp: 'Diese Hilfe anzeigen.',
  aboutVersion: 'Die Version anzeigen.',
  aboutColor: 'Wann Farbe verwendet wird.',
  aboutJson: 'Ergebnisse und Fehler als JSON ausgeben.',
  aboutHelpCommand: 'Die Hilfe zu einem Befehl anzeigen.',
  aboutCompletion: 'TAB-Vervollständigung für die Shell einrichten.',
  aboutNegation: ({ name }) => `${name} ausschalten.`,
  noteRange: ({ min, max }) =>
    max === undefined ? `mindestens ${min}` : min === undefined ? `höchstens ${max}` : `von ${min} bis ${max}`,
  outOfRange: ({ min, max }) =>
    max === undefined
      ? `muss mindestens ${min} sein`
      : min === undefined
        ? `darf höchstens ${max} sein`
        : `muss im Bereich von ${min} bis ${max} liegen`,
  numberInexact: 'die Zahl ist zu groß, um genau gespeichert zu werden',
  fileMissing: 'die Datei existiert nicht',
  fileIsDirectory: 'das ist ein Verzeichnis, keine Datei',
  fileNotReadable: 'keine Berechtigung, die Datei zu lesen',
  noFileSystem: 'diese Laufzeitumgebung hat kein Dateisystem',
  outputFailed: ({ code }) => `Die Ausgabe kann nicht geschrieben werden (${code}).`,
  resultNotJson: ({ reason }) => `Das Ergebnis kann nicht als JSON geschrieben werden: ${reason}.`,
  resultIsStream: 'es ist ein Stream oder ein asynchrones Iterable',
  resultFaultAt: ({ reason, place }) => `${reason} (bei ${place})`,
  resultIsCircular: 'es enthält einen zirkulären Verweis',
  resultIsPromise: 'es ist ein Promise, auf das nicht gewartet wurde',
  resultHasNoForm: ({ name }) => `ein Wert vom Typ ${name} hat keine JSON-Form`,
  resultHasObjectKey: 'ein Schlüssel einer Map ist ein Objekt ohne Textform',
  resultHasSameKeys: 'zwei Schlüssel einer Map ergeben denselben Text',

  errorLabel: 'Fehler:',
  warningLabel: 'Warnung:',
  didYouMean: ({ suggestion }) => `Meinten Sie ${suggestion}?`,
  withSource: ({ subject, source }) => `${subject} (${source})`,
  sourceLine: 'aus der Befehlszeile',
  sourceVariable: ({ variable }) => `aus der Umgebungsvariable ${variable}`,
  sourceKey: ({ key, file }) => `aus dem Schlüssel ${key} ${inConfig(file)}`,
  sourceImplied: ({ name, source }) => `folgt aus ${name}${source ? `, ${source}` : ''}`,
  sourceDefault: 'Standardwert',
  unknownArgument: ({ name }) => `Unbekanntes Argument ${name}.`,
  unknownCommand: ({ name }) => `Unbekannter Befehl ${name}.`,
  ambiguousArgument: ({ name, names }) => `Das Argument ${name} ist mehrdeutig: Es kann ${names} sein.`,
  unclearArgument: ({ name, asName, asValue }) =>
    `Das Argument ${name} ist unklar: Schreiben Sie ${asName} für den langen Namen oder ${asValue} für einen Wert.`,
  typographicDash: ({ name, dash, code }) =>
    `${name} enthält einen typografischen Strich (${dash}, ${code}) statt eines Bindestrichs.`,
  takesNoValue: ({ name }) => `Das Argument ${name} nimmt keinen Wert an.`,
  missingValue: ({ name }) => `Für das Argument ${name} fehlt der Wert.`,
  surplusValue: ({ value }) => `Unerwarteter Wert ${value}.`,
  surplusSecret: ({ name }) => `Unerwarteter Wert nach dem Argument ${name}.`,
  anyValue: 'WERT',
  hintChoices: ({ choices }) => `Gültige Werte: ${choices}`,
  hintCommands: ({ names }) => `Verfügbare Befehle: ${names}`,
  hintSameWord: ({ example }) => `Geben Sie ihn im selben Wort an: ${example}`,
  hintNextWord: ({ value, example }) => `Falls ${value ?? 'das nächste Wort'} sein Wert ist, schreiben Sie ${example}`,
  hintValueOf: ({ name, example }) => `Falls das der Wert von ${name} ist, schreiben Sie ${example}`,
  hintPlainValue: ({ end }) => `Falls das ein Wert ist, setzen Sie ${end} davor.`,
  hintStrayEnd: ({ end, name, isCommand }) =>
    `Jedes Wort nach ${end} ist ein einfacher Wert. Für ${isCommand ? 'den Befehl' : 'das Argument'} ${name} entfernen Sie das ${end}.`,
  hintTakenWord: ({ name, value, example, lacking, end }) =>
    `Das Argument ${name} hat ${value ?? 'das folgende Wort'} als Wert genommen. Schreiben Sie ${example}, oder setzen Sie ${end ? `${end} vor ${lacking}` : `${lacking} an den Anfang`}.`,
  hintOneWord: ({ name }) => `Das Argument ${name} nimmt pro Verwendung ein Wort an.`,
  hintNoFurtherWord: ({ name }) => `Nach einem Wert im selben Wort nimmt das Argument ${name} kein weiteres Wort an.`,
  hintValueCount: (parts) => `Das Argument ${parts.name} erwartet ${values(parts)}.`,
  hintNoNegation: ({ isFlag }) =>
    isFlag ? 'Dieser Schalter hat keine Verneinung.' : 'Dieses Argument erwartet einen Wert und hat keine Verneinung.',
  hintOwnerAbove: ({ owner, command }) => `Es gehört nur zu ${owner}: Setzen Sie es vor ${command}.`,
  hintOwnerBelow: ({ owners }) => `Es gehört zum Befehl ${owners}: Setzen Sie es hinter diesen Namen.`,
  hintDefaultSelected: ({ name, command }) => `${name} hat den Standardbefehl ${command} ausgewählt.`,
  hintPutAfter: ({ name, command }) => `Für den Befehl ${command} setzen Sie ${name} hinter diesen Namen.`,
  hintCommandLacks: ({ name, command }) => `Der Befehl ${command} hat kein ${name}.`,
  hintUnknownOnLine: ({ name }) => `Die Befehlszeile enthält das unbekannte Argument ${name}.`,
  hintMasked: ({ position }) =>
    `${position ? `Wort ${position} der Befehlszeile` : 'Das Wort'} ist maskiert, weil es vertrauliche Daten enthalten könnte.`,
  invalidValue: ({ name, value, reason }) =>
    withReason(`Ungültiger Wert ${value ? `${value} ` : ''}für das Argument ${name}`, reason),
  invalidUse: ({ name, reason }) => withReason(`Ungültige Verwendung des Arguments ${name}`, reason),
  invalidCommand: ({ name, reason }) => withReason(`Ungültige Argumente für den Befehl ${name}`, reason),
  reasonWithheld: 'der Grund wird nicht genannt, weil er vertrauliche Daten wiedergeben könnte',
  wrongValueCount: (parts) =>
    `Das Argument ${parts.name} erwartet ${values(parts)}${parts.isPerUse ? ' pro Verwendung' : ''}, hat aber ${parts.count} erhalten${parts.shares ? `: ${parts.shares}` : ''}.`,
  valueShare: ({ count, source }) => `${count} ${source}`,
  expectedChecked: ({ description }) => `erwartet wird: ${description}`,
  expectedNumber: ({ isWhole, flaw }) =>
    `erwartet wird eine ${isWhole ? 'ganze ' : ''}Zahl${flaw ? NUMBER_FLAWS[flaw] : ''}${flaw === 'comma' && !isWhole ? '; Nachkommastellen folgen auf einen Punkt' : ''}`,
  expectedBoolean: 'erwartet wird true/false, yes/no, y/n, on/off oder 1/0',
  expectedCount: 'erwartet wird eine Anzahl ab 0',
  expectedEntry: ({ sign }) => `erwartet wird Schlüssel${sign}Wert`,
  expectedUrl: 'erwartet wird eine vollständige URL wie https://example.com/page',
  expectedDate: 'erwartet wird ein Datum nach ISO 8601 wie 2025-12-31 oder 2025-12-31T18:30:00Z',
  urlWithoutScheme: 'die URL hat kein Schema; beginnen Sie mit http:// oder https://',
  noSuchDay: 'diesen Tag gibt es im Kalender nicht',
  noSuchTime: 'diese Uhrzeit gibt es nicht',
  skippedTime:
    'diese Ortszeit entfällt wegen der Sommerzeit; geben Sie eine andere an, oder ergänzen Sie eine Zeitzone wie Z',
  numberTooLarge: 'die Zahl ist zu groß',
  numberTooSmall: 'die Zahl liegt zu nahe an null, um gespeichert zu werden',
  missingArguments: ({ names, count }) =>
    count > 1 ? `Die erforderlichen Argumente ${names} fehlen.` : `Das erforderliche Argument ${names} fehlt.`,
  withAlternatives: ({ name, rivals, variable }) =>
    `${name} (oder ${[rivals && `${rivals} verwenden`, variable && `${variable} setzen`].filter(Boolean).join(', oder ')})`,
  asConfigKey: ({ key }) => `${key} (ein Schlüssel der Konfigurationsdatei)`,
  missingOneOf: ({ names, isExclusive }) =>
    `${isExclusive ? 'Eines' : 'Mindestens eines'} der Argumente ${names} ist erforderlich.`,
  missingCommand: 'Ein Befehl ist erforderlich.',
  missingDependency: ({ name, others }) => `Das Argument ${name} erfordert ${others}.`,
  conflict: ({ name, others }) => `Das Argument ${name} kann nicht zusammen mit ${others} verwendet werden.`,
  deprecatedArgument: ({ name, advice }) => `Das Argument ${name} ist veraltet${advice ? `: ${advice}` : '.'}`,
  deprecatedCommand: ({ name, advice }) => `Der Befehl ${name} ist veraltet${advice ? `: ${advice}` : '.'}`,
  renamedArgument: ({ name, newName }) => `Das Argument ${name} heißt jetzt ${newName}.`,
  renamedVariable: ({ name, newName }) => `Die Umgebungsvariable ${name} heißt jetzt ${newName}.`,
  renamedKey: ({ name, newName, file }) => `Der Schlüssel ${name} ${inConfig(file)} heißt jetzt ${newName}.`,
  hintFormerIgnored: 'Beide sind angegeben, daher wird der frühere Name ignoriert.',
  commandReadAsValue: ({ value, command, asCommand, asValue }) =>
    `${value} wurde als Wert des Standardbefehls ${command} gelesen. Schreiben Sie ${asCommand} für den Befehl dieses Namens oder ${asValue} für den Wert.`,

  usageLabel: 'Aufruf:',
  seeHelp: ({ command }) => `Mehr dazu mit ${command}.`,
  placeholderOptions: 'Optionen',
  placeholderCommand: 'Befehl',
  placeholderValue: 'Wert',
  placeholderKey: 'Schlüssel',
  placeholderType: ({ type }) => TYPES.get(type) ?? type,
  heading: ({ title }) => `${title}:`,
  titleCommands: 'Verfügbare Befehle',
  titleRequired: 'Erforderliche Argumente',
  titleOptional: 'Optionale Argumente',
  titleInherited: 'Geerbte Argumente',
  titleDefaultCommand: ({ name }) => `Argumente des Standardbefehls ${name}`,
  titleConfigKeys: 'Schlüssel, die nur eine Konfigurationsdatei setzen kann',
  titleExamples: 'Beispiele',
  titleWithRule: ({ title, rule, isRequired }) => `${title} (${RULES[rule][Number(isRequired)]})`,
  commandIsDeprecated: ({ advice }) => `Dieser Befehl ist veraltet${advice ? `: ${advice}` : '.'}`,
  seeDefaultCommandHelp: ({ command, mark }) =>
    `${command} zeigt, welche der mit ${mark} markierten einen Wert erwarten.`,
  noteRequired: 'erforderlich',
  noteDefaultCommand: 'Standard',
  noteDefault: ({ value }) => `Standard: ${value}`,
  noteChoices: ({ choices }) => `Werte: ${choices}`,
  noteVariables: ({ variables }) => `Umgebung: ${variables}`,
  noteIgnoreCase: 'Groß-/Kleinschreibung beliebig',
  noteLocal: 'nur vor einem Befehl',
  noteRepeatable: 'wiederholbar',
  noteImplies: ({ others }) => `impliziert ${others}`,
  noteRequires: ({ others }) => `erfordert ${others}`,
  noteConflicts: ({ others }) => `nicht mit ${others}`,
  argumentUnset: ({ name }) => `${name} (nicht gesetzt)`,
  noteDeprecated: ({ advice }) => `veraltet${advice ? `: ${advice}` : ''}`,
  noteType: ({ type }) => `Typ: ${type}`,
  noteValueCount: (bounds) => `erwartet ${values(bounds)}`,
  noteBareValue: ({ value }) => `ohne Wert: ${value}`,
  noteBypassRequired: 'hebt Pflichtangaben auf',

  manVolume: 'Dienstprogramme für Benutzer',
  manName: 'BEZEICHNUNG',
  manSynopsis: 'ÜBERSICHT',
  manDescription: 'BESCHREIBUNG',
  manNotes: 'ANMERKUNGEN',
  manSeeAlso: 'SIEHE AUCH',
  manualVersion: ({ version }) => `Version ${version}`,
  schemaTitle: ({ program }) => `Einstellungen von ${program}`,
  schemaDeprecated: ({ advice }) => (advice ? `Veraltet: ${advice}` : 'Veraltet.'),
  schemaRenamed: ({ newName }) => `Veraltet: heißt jetzt ${newName}.`,

  configFault: (parts) =>
    `${parts.file ? `Konfigurationsdatei ${parts.file}` : 'Unbenannte Konfigurationsdatei'}${at(parts)}: ${parts.reason}.`,
  configSearchFailed: ({ reason }) =>
    `Die Suche nach einer Konfigurationsdatei hat eine gefunden, die nicht gelesen werden kann: ${reason}.`,
  hintSearchOf: ({ name }) => `Um die Suche auszulassen, geben Sie mit ${name} eine Datei an.`,
  configReaderFailed: ({ reason }) => `Das Lesen von Konfigurationsdateien kann nicht gestartet werden: ${reason}.`,
  configEmpty: ({ file }) => `Die Konfigurationsdatei ${file} liefert keine Einstellungen.`,
  hintDefaultExport: 'Ein Modul liefert sie als seinen Default-Export.',
  responseFileFault: (parts) =>
    `Argumentdatei ${parts.file}${at(parts)}${parts.namedIn ? ` (genannt in ${parts.namedIn}, Zeile ${parts.namedAt})` : ''}: ${parts.reason}.`,
  hintFileNameMasked:
    'Ihr Name ist maskiert, weil er vertraulich sein könnte. Beginnen Sie einen Wert mit @@ statt mit @.',
  readerReason: ({ reason, place }) => `${reason} (in ${place})`,
  readerReasonWithheld:
    'sie kann nicht geladen werden. Die Meldung dazu wird nicht gezeigt, weil sie vertrauliche Daten zitieren könnte',
  valueKind: ({ kind }) => KINDS[kind],
  configNoObject: ({ found }) => `erwartet wird ein Objekt aus Schlüsseln und Werten, gefunden wurde ${found}`,
  configTooDeep: 'Werte dürfen höchstens 32 Ebenen tief verschachtelt sein',
  keyUnknown: ({ key }) => `unbekannter Schlüssel ${key}`,
  keyRepeated: ({ key }) => `der Schlüssel ${key} ist zweimal angegeben`,
  keyAmbiguous: ({ key, names }) => `der Schlüssel ${key} ist das Feld mehrerer Argumente. Schreiben Sie ${names}`,
  keysAlike: ({ key, earlier }) => `die Schlüssel ${earlier} und ${key} bedeuten dasselbe. Behalten Sie einen`,
  keyNamesConfig: ({ key }) =>
    `der Schlüssel ${key} kann hier nicht gesetzt werden: Eine Konfigurationsdatei nennt keine andere`,
  keyCannotBeFalse: ({ key }) =>
    `der Schlüssel ${key} kann nicht false sein, da sich sein Argument nicht ausschalten lässt. Geben Sie einen Wert oder true an, oder entfernen Sie den Schlüssel`,
  keyWrongType: ({ key, expected, found, item }) =>
    `falscher Typ für den Schlüssel ${key}: erwartet wird ${expected}, gefunden wurde ${found}${item ? ` bei ${item}` : ''}`,
  keyNeedsQuotes: ({ key, found }) =>
    `der Schlüssel ${key} braucht Text, gelesen wurde aber ${found}, wobei die Schreibweise verloren gehen kann. Setzen Sie den Wert in Anführungszeichen`,
  keyInexact: ({ key }) =>
    `die Zahl bei ${key} kann nicht genau gespeichert werden. Setzen Sie sie in Anführungszeichen`,
  keyInvalid: ({ key, reason }) => `ungültiger Wert für den Schlüssel ${key}${reason ? `: ${reason}` : ''}`,
  keysInvalid: ({ reasons, count }) =>
    reasons.join('; ') + (count === 0 ? '' : count === 1 ? '; und 1 weiterer' : `; und ${count} weitere`),

  fileUnreadable: ({ code }) => `die Datei kann nicht gelesen werden (${code})`,
  fileTooLarge: 'sie ist zu groß: Für eine Befehlszeile werden höchstens 64 MiB gelesen',
  fileHasNul: `sie ist kein Text: Sie enthält NUL-Bytes, wie UTF-16 ohne Byte-Order-Mark. ${SAVE}`,
  responseCycle: 'sie nennt sich selbst, in einem Zyklus',
  responseTooDeep: 'Argumentdateien dürfen höchstens 32 Ebenen tief verschachtelt sein',
  responseOpenQuote: ({ quote }) => `ein Anführungszeichen (${quote}) wird in seiner Zeile nicht geschlossen`,
  responseEscapedQuote: `ein Backslash maskiert hier kein Anführungszeichen. Setzen Sie den Text in einfache Anführungszeichen, wie in 'sag "hallo"'`,
  responseCurlyQuotes: 'typografische Anführungszeichen verbinden keine Wörter. Verwenden Sie stattdessen gerade (")',
  jsonExpected: ({ expected, isAtEnd }) =>
    `erwartet wird ${JSON_EXPECTATIONS[expected]}${isAtEnd ? ', aber die Datei endet' : ''}`,
  jsonHashComment: 'ein Kommentar in JSON beginnt mit //, nicht mit #',
  jsonOpenComment: 'dem Kommentar fehlt das schließende */',
  jsonWrongQuotes: 'in JSON steht Text in geraden doppelten Anführungszeichen',
  jsonNoBreakSpace: 'JSON erlaubt kein geschütztes Leerzeichen',
  jsonOpenText: 'dem Text fehlt das schließende Anführungszeichen',
  jsonControlCharacter: 'ein Tabulator oder Steuerzeichen im Text muss als Escape-Sequenz geschrieben werden',
  jsonBadEscape: 'das ist keine Escape-Sequenz; schreiben Sie einen Backslash als \\\\',
  strictJsonComment:
    'dieses Programm liest die Datei als striktes JSON, das keine Kommentare kennt. Entfernen Sie den Kommentar',
  strictJsonComma:
    'dieses Programm liest die Datei als striktes JSON, das kein Komma am Ende erlaubt. Entfernen Sie das Komma',
  strictEncoding: `dieses Programm kann hier weder UTF-16 noch eine Byte-Order-Mark lesen. ${SAVE} ohne diese Markierung`,
  moduleFailed:
    'das Modul konnte nicht geladen werden, und Node hat keinen Grund genannt. Führen Sie es mit node aus, um die Ursache zu sehen',
  textInvalid: ({ encoding, line }) =>
    `${line ? `Zeile ${line}` : 'der Inhalt'} ist kein gültiger ${encoding}-Text. ${SAVE}`,
  textIsUtf32: `der Inhalt ist UTF-32, das nicht gelesen wird. ${SAVE}`,

  notePattern: ({ pattern }) => `passend zu ${pattern}`,
  noteExistingFile: ({ extensions }) => `eine vorhandene Datei${extensions ? `: ${extensions}` : ''}`,
  noteExistingDirectory: 'ein vorhandenes Verzeichnis',
  noteWritableFile: ({ mustBeNew }) => (mustBeNew ? 'eine neue, beschreibbare Datei' : 'eine beschreibbare Datei'),
  patternMismatch: ({ pattern }) => `muss zu ${pattern} passen`,
  fileWrongExtension: ({ extensions }) => `die Dateiendung muss ${extensions} sein`,
  fileExists: 'die Datei existiert bereits',
  fileNotWritable: 'keine Berechtigung, die Datei zu schreiben',
  pathNamesNoFile: 'der Pfad bezeichnet keine Datei',
  pathStartsWithTilde: ({ reason }) =>
    `${reason}; ~ steht hier nicht für das Home-Verzeichnis, geben Sie also den vollen Pfad an`,
  directoryMissing: 'das Verzeichnis existiert nicht',
  directoryIsFile: 'das ist eine Datei, kein Verzeichnis',
  parentMissing: 'das übergeordnete Verzeichnis existiert nicht',
  parentIsFile: 'anstelle ihres Verzeichnisses gibt es eine Datei',
  parentNotReadable: 'keine Berechtigung, auf das übergeordnete Verzeichnis zuzugreifen',
  parentNotWritable: 'keine Berechtigung, im übergeordneten Verzeichnis zu schreiben',
  windowsBadCharacter: 'unter Windows darf ein Name weder < > : " | ? * noch Steuerzeichen enthalten',
  windowsBadEnding: 'unter Windows darf ein Name nicht mit einem Punkt oder Leerzeichen enden',
  windowsReservedName: 'Windows reserviert diesen Namen für ein Gerät',

  expectedDuration: 'erwartet wird eine Dauer, in der jede Zahl eine Einheit hat, wie 500ms, 90s, 1.5h oder 1h30m',
  durationSigned: 'eine Dauer hat kein Vorzeichen; schreiben Sie sie wie 90s oder 1h30m',
  durationWithoutUnit: ({ number }) =>
    `die Zahl hat keine Einheit; schreiben Sie ${number}s für Sekunden oder ${number}ms für Millisekunden`,
  durationUnknownUnit: 'die Einheiten sind ms, s, m, h, d und w oder ihre englischen Namen, wie in 1h30m oder 7 days',
  durationUnitOrder: 'geben Sie jede Einheit einmal an, die größte zuerst, wie in 1h30m',
  durationInMonths: 'Monate und Jahre haben keine feste Länge; schreiben Sie Tage wie 30d oder Minuten wie 5m',
  expectedSize:
    'erwartet wird eine Größe wie 512, 10MB oder 2GiB; kB, MB, GB und TB zählen in Schritten von 1000, KiB, K usw. in Schritten von 1024',
  sizeSigned: 'eine Größe hat kein Vorzeichen; schreiben Sie sie wie 512 oder 10MB',
  sizeNotWhole: 'das ist keine ganze Zahl von Bytes; geben Sie eine ganze Zahl an oder eine Einheit, wie in 1.5MB',
  numberWithComma: 'schreiben Sie die Zahl ohne Komma; Nachkommastellen folgen auf einen Punkt',

  readFailed: ({ file, reason }) => `${file ?? 'Die Standardeingabe'} kann nicht gelesen werden: ${reason}.`,
  writeFailed: ({ file, reason }) => `${file ?? 'Die Standardausgabe'} kann nicht geschrieben werden: ${reason}.`,
  systemReason: ({ cause, code }) => `${SYSTEM_REASONS[cause]} (${code})`,
  inputNotOpen: 'dieser Deskriptor ist nicht zum Lesen geöffnet',
  inputWaiting: ({ isWindows }) =>
    `Warte auf die Standardeingabe. Beenden Sie sie mit ${isWindows ? 'Strg+Z und Eingabe' : 'Strg+D'}.`,
  inputReadTwice: 'sie wurde bereits gelesen und liefert ihren Inhalt nur einmal',
  inputOverwritten: 'das Programm hat sie überschrieben, bevor sie gelesen war',
  inputTooLarge: 'der Inhalt ist zu groß, um ganz in den Speicher zu passen',
  inputUnmarkedUtf16: `der Inhalt ist UTF-16 ohne Byte-Order-Mark. ${SAVE}`,
  outputNotOpen: 'dieser Deskriptor ist nicht zum Schreiben geöffnet',
  outputWrittenTwice: 'sie hat ihren Inhalt bereits erhalten',
  outputIsInput: 'sie ist zugleich eine Eingabe, die noch nicht gelesen wurde',
  outputIsStandardStream: 'die Standardausgabe oder die Standardfehlerausgabe geht in dieselbe Datei',
  outputNotEnded: 'das Programm hat geendet, bevor ihr ganzer Inhalt vorlag; sie bleibt daher, wie sie war',
  outputNoTemporaryFile: ({ directory }) =>
    `weder daneben noch in ${directory} kann eine temporäre Datei angelegt werden`,
  outputDamaged: ({ reason, copy }) => `${reason}. Die Datei ist beschädigt; ihr neuer Inhalt steht in ${copy}`,

  promptYes: 'Ja',
  promptNo: 'Nein',
  promptNone: '(keiner)',
  promptLeaveUnset: '(nicht setzen)',
  promptKeep: ({ value }) => `(${value} behalten)`,
  promptTypeOrPick: '(Wert eingeben oder auswählen)',
  promptValueRequired: 'Ein Wert ist erforderlich.',
  promptItem: ({ question, item, syntax }) => `${question} [Eintrag ${item}${syntax ? ` für ${syntax}` : ''}]`,
  promptElement: ({ question, item, element, count }) => `${question} [Eintrag ${item}, Wert ${element} von ${count}]`,
  promptItemsAgain: '(alle Einträge erneut angeben)',
  promptKeepItems: ({ value }) => `(Eingabetaste: ${value} beibehalten)`,
  promptNoMoreItems: '(keine weiteren)',
  promptPasteUnused: 'Was nach dem Ende dieser Antwort eingefügt wurde, wird nicht verwendet.',

  aboutCompleter: ({ program }) => `TAB-Vervollständigung für ${program}.`,
  aboutInstall: 'TAB-Vervollständigung für die Shell in SHELL einrichten.',
  aboutUninstall: 'Die Einrichtung rückgängig machen.',
  aboutInit: 'Das Skript ausgeben, das die TAB-Vervollständigung einrichtet.',
  aboutComplete: 'Die Vorschläge für das letzte Wort ausgeben, einen pro Zeile.',
  titleShortForms: 'Kurzformen',
  aboutShortForm: ({ shell }) => `Dasselbe wie init --${shell}.`,
  aboutShell: ({ shell }) => `Für ${shell}.`,
  aboutCommandName: 'Der Befehl, der vervollständigt wird.',
  aboutCompleterPath: 'Das Programm, das vom Skript zum Vervollständigen aufgerufen wird.',
  aboutStatic: 'Namen und feste Werte ins Skript schreiben, damit TAB keinen Prozess startet.',
  aboutDryRun: 'Nur anzeigen, welche Dateien sich ändern würden.',
  aboutWords: 'Die Befehlszeile ohne den Namen des Programms.',
  placeholderName: 'Name',
  placeholderPath: 'Pfad',
  completerPathDefault: 'das aufgerufene Programm',
  completerPathInvalid: 'ein Pfad darf weder leer sein noch Steuerzeichen enthalten',
  setupInBrowser: 'Ein Browser hat keine Shell, die sich einrichten ließe.',

  setupChange: ({ path, change, isDryRun }) => `${CHANGES[change][Number(isDryRun)]}: ${path}`,
  setupInstalled: ({ shell }) => `Starten Sie ${shell} neu, um die Vervollständigung zu nutzen.`,
  setupUninstalled: 'Geöffnete Shells behalten die Vervollständigung, bis sie beendet werden.',
  setupAlreadyInstalled: ({ program, shell }) =>
    `Die TAB-Vervollständigung für ${program} ist in ${shell} bereits eingerichtet.`,
  setupNotInstalled: ({ program, shell }) =>
    `Die TAB-Vervollständigung für ${program} ist in ${shell} nicht eingerichtet.`,
  setupByHand: ({ command, line }) =>
    command
      ? `Um sie selbst einzurichten, führen Sie\n  ${command}\naus und fügen Sie diese Zeile in die Startdatei der Shell ein:\n  ${line}`
      : `Um sie selbst einzurichten, fügen Sie diese Zeile in die Startdatei der Shell ein:\n  ${line}`,
  setupUnknownShell: ({ shell, flags }) =>
    `${shell ? `Für ${shell}, die Shell in SHELL, gibt es keine Vervollständigung` : 'SHELL ist nicht gesetzt'}. Geben Sie ${flags} an.`,
  setupBadName: ({ name }) =>
    `Der Befehlsname ${name} ist kein einfaches Wort. Geben Sie mit --commandName einen anderen an.`,
  setupNotOnWindows: ({ shell }) =>
    `Das Skript für ${shell} braucht /bin/sh, das unter Windows fehlt. Verwenden Sie dort --powershell.`,
  setupStartUpUnknown: ({ shell, file }) =>
    `${shell} hat nicht angegeben, welche Startdatei gelesen wird, und ${file} könnte das ändern.`,
  setupProfileUnknown: 'PowerShell hat nicht angegeben, wo das Profil liegt. Nehmen Sie pwsh in PATH auf.',
  setupPolicyForbids: ({ policy, command }) =>
    `Die Ausführungsrichtlinie von PowerShell ist ${policy}, daher würde das Skript nicht ausgeführt. Ändern Sie das mit ${command}.`,
  setupFileForeign: ({ file }) =>
    `${file} wurde nicht von diesem Befehl installiert und bleibt daher unverändert. Verschieben Sie die Datei und versuchen Sie es erneut.`,
  setupFileUtf16: ({ file }) => `${file} ist UTF-16 und bleibt daher unverändert. ${SAVE} und versuchen Sie es erneut.`,
  setupFileSigned: ({ file }) => `${file} ist signiert und bleibt daher unverändert.`,
  setupFileFailed: ({ file, reason, isWriting }) =>
    `${file} kann nicht ${isWriting ? 'geschrieben' : 'gelesen'} werden (${reason}). Es wurde nichts geändert.`,
  setupFileReadOnly: 'die Datei ist schreibgeschützt',
  setupFileNotPlain: 'das ist keine gewöhnliche Datei',
};
