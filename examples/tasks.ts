// A task list in a JSON file: nested subcommands, a default one, and options that all of them share.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import {
  CLI,
  ColorArgument,
  type ColorMode,
  Command,
  Default,
  Include,
  Integer,
  MutuallyExclusive,
  NamedArgument,
  type ParseSuccess,
  PositionalArgument,
  SubCommands,
  UsageError,
} from 'classargs';

interface Task {
  readonly id: number;
  readonly title: string;
  readonly priority: string;
  tags: string[];
  done: boolean;
}

class Store {
  @(NamedArgument('file', 'f').EnvFallback('TASKS_FILE').Description('Where the tasks are kept.'))
  file = 'tasks.json';

  read(): Task[] {
    return existsSync(this.file) ? (JSON.parse(readFileSync(this.file, 'utf8')) as Task[]) : [];
  }

  write(tasks: readonly Task[]): void {
    writeFileSync(this.file, `${JSON.stringify(tasks, null, 2)}\n`);
  }

  change(ids: readonly number[], edit: (task: Task) => void): void {
    const tasks = this.read();
    for (const id of ids) {
      const task = tasks.find((each) => each.id === id);
      if (!task) throw new UsageError(`There is no task ${id} in ${this.file}.`);
      edit(task);
    }
    this.write(tasks);
  }
}

type Result = ParseSuccess<Tasks>;

const state = MutuallyExclusive();

@(Command('list', 'ls').Description('Show the open tasks.'))
class List {
  @state @(NamedArgument('all', 'a').Description('Show finished tasks too.')) all = false;
  @state @NamedArgument.Description('Show only finished tasks.') done = false;
  @(NamedArgument('tag', 't').Description('Show only tasks with this tag.').Complete([]))
  tags: string[] = [];

  run({ args }: Result): void {
    const color = args.color === 'always' || (args.color === 'auto' && process.stdout.isTTY);
    for (const { id, title, priority, tags, done } of args.store.read()) {
      if ((!this.all && done !== this.done) || !this.tags.every((tag) => tags.includes(tag))) continue;
      const line = [`${id}.`, done ? '[x]' : '[ ]', title, ...tags.map((tag) => `#${tag}`)].join(' ');
      console.log(color && priority === 'high' ? `\x1b[1m${line}\x1b[22m` : line);
    }
  }
}

@(Command.Description('Add a task.').Example('tasks add -p high Buy milk', 'Add an urgent task.'))
class Add {
  @(PositionalArgument.Description('What is to be done.').Complete([])) title: string[] = [];

  @(NamedArgument('priority', 'p').AllowedValues('low', 'normal', 'high').Description('How urgent it is.'))
  priority: 'low' | 'normal' | 'high' = 'normal';

  run({ args }: Result): void {
    const tasks = args.store.read();
    const id = Math.max(0, ...tasks.map((task) => task.id)) + 1;
    args.store.write([...tasks, { id, title: this.title.join(' '), priority: this.priority, tags: [], done: false }]);
    console.log(`Added task ${id}.`);
  }
}

@Command.Description('Finish tasks.')
class Done {
  @(PositionalArgument.Type([Integer]).Description('Their numbers.')) ids: number[] = [];

  run({ args }: Result): void {
    args.store.change(this.ids, (task) => (task.done = true));
  }
}

class Tagging {
  @(PositionalArgument.Type(Integer).Description("The task's number.")) id = 0;
  @(PositionalArgument.Description('The tags.').Complete([])) tags: string[] = [];
}

@(Command('add').Description('Put tags on a task.'))
class AddTags extends Tagging {
  run({ args }: Result): void {
    args.store.change([this.id], (task) => (task.tags = [...new Set([...task.tags, ...this.tags])]));
  }
}

@(Command('remove', 'rm').Description('Take tags off a task.'))
class RemoveTags extends Tagging {
  run({ args }: Result): void {
    args.store.change([this.id], (task) => (task.tags = task.tags.filter((tag) => !this.tags.includes(tag))));
  }
}

@Command.Description("Change a task's tags.")
class Tag {
  @(SubCommands(AddTags, RemoveTags).Required()) command!: AddTags | RemoveTags;
}

@(Command('tasks').Description('Keep a list of things to do.').Version('1.0.0'))
class Tasks {
  @Include(Store) store!: Store;
  @ColorArgument color: ColorMode = 'auto';
  @SubCommands(Default(List), Add, Done, Tag) command!: List | Add | Done | Tag;
}

void CLI(Tasks, { completionCommand: true }).main();
