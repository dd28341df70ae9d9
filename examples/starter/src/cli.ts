import {
  AfterRun,
  BeforeRun,
  CLI,
  Command,
  Default,
  Include,
  Injected,
  Lazy,
  type Program,
  SubCommands,
} from 'classargs/reflected';
import { ask } from 'classargs/prompts';
import { version } from '../package.json';
import type { Publish } from './commands/publish';
import { Report } from './commands/report';
import { Start } from './commands/start';
import { Status } from './commands/status';
import { Stop } from './commands/stop';
import { Globals } from './globals';
import type { Services } from './services';

/** It needs markdown-it, so the other commands and TAB do not load it. */
const publish = Lazy(Command('publish').Category('Results').Description('Write a time sheet in HTML.'), async () =>
  Injected((await import('./commands/publish')).Publish),
);

/** Log the time that you spend on projects. */
@(Command('timelog').Version(version))
class Timelog {
  constructor(private readonly services: Services) {}

  @Include(Globals) globals!: Globals;

  @SubCommands(Default(Injected(Status)), Injected(Start), Injected(Stop), Injected(Report), publish)
  command!: Status | Start | Stop | Report | Publish;

  @BeforeRun openJournal(): void {
    this.services.journal.open(this.globals.file);
  }

  @AfterRun saveJournal(): void {
    if (!this.globals.dryRun) this.services.journal.save();
  }
}

/** With a container, `create` is `(Class) => container.resolve(Class)`. */
export function timelog(services: Services): Program<Timelog> {
  return CLI(Injected(Timelog), {
    create: (Class) => new Class(services),
    envPrefix: 'TIMELOG',
    helpCommand: true,
    completionCommand: true,
    prompt: ask,
    signals: true,
  });
}
