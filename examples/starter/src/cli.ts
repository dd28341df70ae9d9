import {
  AfterRun,
  BeforeRun,
  CLI,
  Command,
  type Config,
  Default,
  Include,
  Injected,
  type Program,
  SubCommands,
} from 'classargs/reflected';
import { version } from '../package.json';
import { Publish } from './commands/publish';
import { Report } from './commands/report';
import { Start } from './commands/start';
import { Status } from './commands/status';
import { Stop } from './commands/stop';
import { Globals } from './globals';
import type { Services } from './services';

/** Log the time that you spend on projects. */
@(Command('timelog').Version(version))
class Timelog {
  constructor(private readonly services: Services) {}

  @Include(Globals) globals!: Globals;

  @SubCommands(Default(Injected(Status)), Injected(Start), Injected(Stop), Injected(Report), Injected(Publish))
  command!: Status | Start | Stop | Report | Publish;

  @BeforeRun openJournal(): void {
    this.services.journal.open(this.globals.file);
  }

  @AfterRun saveJournal(): void {
    if (!this.globals.dryRun) this.services.journal.save();
  }
}

/** With a container, `create` is `(Class) => container.resolve(Class)`. */
export function timelog(services: Services, config: Config = {}): Program<Timelog> {
  return CLI(Injected(Timelog), {
    create: (Class) => new Class(services),
    envPrefix: 'TIMELOG',
    helpCommand: true,
    completionCommand: true,
    ...config,
  });
}
