import { Command, MapOf, matches, NamedArgument, PositionalArgument, SubCommands } from 'classargs';
import { program } from '../support/parsing';
import { testInvocations } from './invocations';

@Command('run')
class Run {
  @PositionalArgument image = '';
  @(PositionalArgument.Optional().Greedy()) words: string[] = [];
  @NamedArgument('detach', 'd') detach = false;
  @NamedArgument('interactive', 'i') interactive = false;
  @NamedArgument('tty', 't') tty = false;
  @NamedArgument rm = false;
  @NamedArgument sigProxy = true;
  @NamedArgument.Type(String) name?: string;
  // A list and not a map, because `-e NAME` without a value passes a variable on.
  @NamedArgument('env', 'e') env: string[] = [];
  @(NamedArgument('label', 'l').Type(MapOf(String))) labels = new Map<string, string>();
  @NamedArgument('publish', 'p') ports: string[] = [];
  @NamedArgument('volume', 'v') volumes: string[] = [];
  @(NamedArgument('mount')
    .Type([[String]])
    .Separator(','))
  mounts: string[][] = [];
  @(NamedArgument('workdir', 'w').Type(String)) workdir?: string;
  @(NamedArgument('user', 'u').Type(String)) user?: string;
  @(NamedArgument('hostname', 'h').Type(String)) hostname?: string;
  @(NamedArgument('network', 'net').Type(String)) network?: string;
  @NamedArgument.Type(String) entrypoint?: string;
  @NamedArgument.Type(Number) cpus?: number;
  @(NamedArgument('memory', 'm')
    .PreValidation(matches(/^\d+[kmg]$/))
    .Parse((text) => parseInt(text) * 1024 ** ' kmg'.indexOf(text.at(-1)!)))
  memory?: number;
  @NamedArgument.AllowedValues('always', 'missing', 'never') pull: 'always' | 'missing' | 'never' = 'missing';
}

@Command('docker')
class Docker {
  @(NamedArgument('log-level', 'l').Type(String)) logLevel?: string;
  @(NamedArgument('context', 'c').Type(String)) context?: string;
  @(SubCommands(Run).Required()) command!: Run;
}

testInvocations(program(Docker), [
  ['docker run -it --rm ubuntu bash', { interactive: true, tty: true, rm: true, image: 'ubuntu', words: ['bash'] }],
  [
    'docker run -dp 80:80 -p443:443 --name web nginx:1',
    { detach: true, ports: ['80:80', '443:443'], name: 'web', image: 'nginx:1' },
  ],
  [
    'docker run alpine ls -lt --rm --help -- run',
    { image: 'alpine', words: ['ls', '-lt', '--rm', '--help', '--', 'run'] },
  ],
  ['docker run node --version', { image: 'node', words: ['--version'] }],
  [
    'docker run -e A=b=c -e HOME -v .:/app -w /app -u 0:0 node',
    { env: ['A=b=c', 'HOME'], volumes: ['.:/app'], workdir: '/app', user: '0:0', image: 'node' },
  ],
  [
    'docker -l debug -c far run -l tier=web --label=a= x',
    {
      logLevel: 'debug',
      context: 'far',
      labels: new Map([
        ['tier', 'web'],
        ['a', ''],
      ]),
      image: 'x',
    },
  ],
  [
    'docker run --mount type=bind,src=.,dst=/a --mount type=tmpfs,dst=/b x',
    {
      mounts: [
        ['type=bind', 'src=.', 'dst=/a'],
        ['type=tmpfs', 'dst=/b'],
      ],
      image: 'x',
    },
  ],
  [
    "docker run -h box --net=host --entrypoint '' --sig-proxy=false x",
    { hostname: 'box', network: 'host', entrypoint: '', sigProxy: false, image: 'x' },
  ],
  ['docker run -m 512m --cpus=.5 --pull never x', { memory: 512 * 1024 ** 2, cpus: 0.5, pull: 'never', image: 'x' }],
  ['docker run -it', "'image'"],
  ['docker run -m lots x', "Invalid value 'lots' for argument '--memory'"],
  ['docker rnu x', "Did you mean 'run'?"],
]);
