import { Command, Integer, NamedArgument, PositionalArgument } from 'classargs';
import { program } from '../support/parsing';
import { testInvocations } from './invocations';

// --next starts a second set of all options. A command has one instance, so that cannot be said.
@Command('curl')
class Curl {
  @PositionalArgument urls: string[] = [];
  @NamedArgument('request', 'X') method = 'GET';
  @(NamedArgument('header', 'H').Validation((header: string) => /[:;]/.test(header) || 'expected Name: value'))
  headers: string[] = [];
  @(NamedArgument('data', 'd')
    .Type(String)
    .Greedy()
    .Action((sofar: string, piece) => (sofar ? `${sofar}&${piece}` : piece))
    .ConflictsWith('form'))
  data = '';
  @NamedArgument('form', 'F') form: string[] = [];
  @NamedArgument('output', 'o') outputs: string[] = [];
  @(NamedArgument('remote-name', 'O').Counter()) remoteNames = 0;
  @(NamedArgument('user', 'u').Type(String).Secret()) user?: string;
  @(NamedArgument('user-agent', 'A').Type(String)) agent?: string;
  @(NamedArgument('write-out', 'w').Type(String)) writeOut?: string;
  @(NamedArgument('continue-at', 'C').Type(String)) continueAt?: string;
  @(NamedArgument('max-time', 'm').Type(Number)) maxTime?: number;
  @NamedArgument.Type(Integer) retry = 0;
  @NamedArgument('location', 'L') follow = false;
  @NamedArgument('silent', 's') silent = false;
  @NamedArgument('show-error', 'S') showError = false;
  @NamedArgument('fail', 'f') fail = false;
  @NamedArgument('head', 'I') head = false;
  @NamedArgument('insecure', 'k') insecure = false;
  @NamedArgument('progress-bar', '#') bar = false;
  @NamedArgument('ipv4', '4') ipv4 = false;
  @NamedArgument('http1.1') http11 = false;
  @NamedArgument progressMeter = true;
}

const urls = ['example.com'];

testInvocations(program(Curl), [
  ['curl -fsSL example.com', { urls, fail: true, silent: true, showError: true, follow: true }],
  [
    "curl -XPOST example.com -H 'Accept: a/b, c/d' -H X-Empty\\; -d '{\"a\":1}'",
    { urls, method: 'POST', headers: ['Accept: a/b, c/d', 'X-Empty;'], data: '{"a":1}' },
  ],
  ['curl -d a=1 -d -b=2 --data @body.txt example.com', { urls, data: 'a=1&-b=2&@body.txt' }],
  ['curl -F file=@a.png -Fname=x example.com', { urls, form: ['file=@a.png', 'name=x'] }],
  [
    "curl -so /dev/null -w '%{http_code}' example.com",
    { urls, silent: true, outputs: ['/dev/null'], writeOut: '%{http_code}' },
  ],
  ["curl '-#LOC' - example.com", { urls, bar: true, follow: true, remoteNames: 1, continueAt: '-' }],
  ['curl -O a.example -O b.example', { urls: ['a.example', 'b.example'], remoteNames: 2 }],
  [
    "curl -4kI --http1.1 -u me:secret -A '' example.com",
    { urls, ipv4: true, insecure: true, head: true, http11: true, user: 'me:secret', agent: '' },
  ],
  ['curl --retry 3 -m 2.5 --no-progress-meter example.com', { urls, retry: 3, maxTime: 2.5, progressMeter: false }],
  ['curl -s', "'urls'"],
  ['curl -d a -F b example.com', "'--form'"],
  ['curl -H Accept example.com', 'expected Name: value'],
  ['curl --locaton example.com', "Did you mean '--location'?"],
]);
