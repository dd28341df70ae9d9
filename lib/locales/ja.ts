// Japanese. The keys stand in the order of the English sections, which say what each part is.
import type { Catalogue } from './en/en';
import type { Bounds, Position } from './parts';

function values({ min, max }: Bounds): string {
  if (min === max) return `${min} 個`;
  return max === Infinity ? `${min} 個以上` : `${min}〜${max} 個`;
}

const range = (min: string | undefined, max: string | undefined): string =>
  [min !== undefined && `${min} 以上`, max !== undefined && `${max} 以下`].filter(Boolean).join(' ');

const withReason = (start: string, reason: string | undefined): string =>
  reason ? `${start}: ${reason}${/[.!?。！？]$/.test(reason) ? '' : '。'}` : `${start}。`;

const keyIn = (key: string, file: string | undefined): string =>
  `${file ? `設定ファイル ${file} ` : '名前のない設定ファイル'}のキー ${key}`;

const at = ({ line, column }: Position): string =>
  (line ? ` の ${line} 行目` : '') + (column ? `、${column} 列目` : '');

const SAVE = 'UTF-8 で保存してください';

const NUMBER_FLAWS = {
  empty: '（値が空です）',
  infinite: '（有限の値に限ります）',
  comma: '（カンマは使えません）',
};

const RULES = {
  exclusive: ['1 つまで', 'いずれか 1 つ'],
  together: ['すべて指定するか、すべて省略', 'すべて必須'],
  any: ['', '1 つ以上'],
};

const TYPES = new Map([
  ['string', '文字列'],
  ['number', '数値'],
  ['integer', '整数'],
  ['bigint', '整数'],
  ['boolean', '真偽値'],
  ['date', '日付'],
  ['url', 'URL'],
  ['choice', '選択肢'],
  ['value', '値'],
  ['duration', '時間'],
  ['size', 'サイズ'],
  ['input file', '入力ファイル'],
  ['output file', '出力ファイル'],
]);

const KINDS = {
  null: 'null 値',
  nothing: 'null または undefined の値',
  string: '文字列',
  number: '数値',
  boolean: '真偽値',
  date: '日付',
  url: 'URL 値',
  list: 'リスト',
  lists: 'リストのリスト',
  object: 'オブジェクト',
  section: 'サブコマンドのキーを持つオブジェクト',
  single: '単一の値',
  function: '関数',
  promise: 'プロミス',
  'regular expression': '正規表現',
  'special value': '特殊な値',
};

const JSON_EXPECTATIONS = {
  value: '値（二重引用符で囲んだ文字列、数値、true、false、リスト、オブジェクト）が必要です',
  key: '二重引用符で囲んだキーが必要です',
  colon: "':' が必要です",
  'list-end': "',' または ']' が必要です",
  'object-end': "',' または '}' が必要です",
  end: 'ここでファイルが終わる必要があります',
};

const SYSTEM_REASONS = {
  missing: 'ファイルまたはそのディレクトリが存在しません',
  directory: 'ファイルではなくディレクトリです',
  denied: '権限がありません',
  'read-only': 'ファイルシステムが読み取り専用です',
  full: 'ディスクに空きがありません',
  'too-large': 'ファイルが大きすぎます',
  closed: '読み取り側が閉じました',
  'not-open': 'その操作のために開かれていません',
  loop: 'シンボリックリンクが循環しています',
  'long-name': '名前が長すぎます',
  broken: 'データを転送できませんでした',
};

const CHANGES = {
  write: ['書き込みました', '書き込み予定'],
  change: ['変更しました', '変更予定'],
  remove: ['削除しました', '削除予定'],
};

/**
 * The texts of classargs in Japanese, for the `messages` setting. A model translated them, and no native speaker has
 * reviewed them.
 * @example
 * ```ts
 * CLI(Tool, { messages: ja }).main();
 * ```
 */
export const ja: Catalogue = {
  listAnd: ({ items }) => items.join(items.length > 2 ? '、' : ' と '),
  listOr: ({ items }) => `${items.slice(0, -1).join('、')} または ${items.at(-1)}`,
  listRest: ({ count }) => `ほか ${count} 件`,
  anyOfType: ({ type }) => `任意の${TYPES.get(type) ?? type}`,
  aboutHelp: 'このヘルプを表示します。',
  aboutVersion: 'バージョンを表示します。',
  aboutColor: '色を使う条件を指定します。',
  aboutJson: '結果とエラーを JSON で出力します。',
  aboutHelpCommand: 'コマンドのヘルプを表示します。',
  aboutCompletion: 'シェルの TAB 補完を設定します。',
  aboutNegation: ({ name }) => `${name} を無効にします。`,
  noteRange: ({ min, max }) => range(min, max),
  outOfRange: ({ min, max }) => `${range(min, max)}の値を指定してください`,
  numberInexact: '数値が大きすぎて正確に保持できません',
  fileMissing: 'ファイルが存在しません',
  fileIsDirectory: 'ファイルではなくディレクトリです',
  fileNotReadable: 'ファイルを読み取る権限がありません',
  noFileSystem: 'この実行環境にはファイルシステムがありません',
  outputFailed: ({ code }) => `出力を書き込めません（${code}）。`,
  resultNotJson: ({ reason }) => `結果を JSON として出力できません: ${reason}。`,
  resultIsStream: 'ストリームまたは非同期イテラブルです',
  resultFaultAt: ({ reason, place }) => `${reason}（場所: ${place}）`,
  resultIsCircular: '循環参照があります',
  resultIsPromise: '待機されていない Promise です',
  resultHasNoForm: ({ name }) => `${name} 型の値には JSON の形式がありません`,
  resultHasObjectKey: 'Map のキーが、文字列にできないオブジェクトです',
  resultHasSameKeys: 'Map の 2 つのキーが同じ文字列になります',

  errorLabel: 'エラー:',
  warningLabel: '警告:',
  didYouMean: ({ suggestion }) => `もしかして ${suggestion} ですか？`,
  withSource: ({ subject, source }) => `${subject} (${source})`,
  sourceLine: 'コマンドラインで指定',
  sourceVariable: ({ variable }) => `環境変数 ${variable} で指定`,
  sourceKey: ({ key, file }) => `${keyIn(key, file)} で指定`,
  sourceImplied: ({ name, source }) => `${source ? `${source}した ` : ''}${name} による指定`,
  sourceDefault: '既定値',
  unknownArgument: ({ name }) => `${name} は不明な引数です。`,
  unknownCommand: ({ name }) => `${name} は不明なコマンドです。`,
  ambiguousArgument: ({ name, names }) => `引数 ${name} はあいまいです: ${names} の可能性があります。`,
  unclearArgument: ({ name, asName, asValue }) =>
    `引数 ${name} の意味が不明確です: 長い名前なら ${asName}、値なら ${asValue} と書いてください。`,
  typographicDash: ({ name, dash, code }) =>
    `${name} には、ハイフンの代わりにダッシュ記号（${dash}、${code}）が使われています。`,
  takesNoValue: ({ name }) => `引数 ${name} は値を取りません。`,
  missingValue: ({ name }) => `引数 ${name} の値がありません。`,
  surplusValue: ({ value }) => `${value} は余分な値です。`,
  surplusSecret: ({ name }) => `引数 ${name} の後に余分な値があります。`,
  anyValue: '値',
  hintChoices: ({ choices }) => `指定できる値: ${choices}`,
  hintCommands: ({ names }) => `使用できるコマンド: ${names}`,
  hintSameWord: ({ example }) => `値は同じ単語の中に書いてください: ${example}`,
  hintNextWord: ({ value, example }) =>
    `${value ? `${value} ` : '次の単語'}がその値なら、次のように書いてください: ${example}`,
  hintValueOf: ({ name, example }) => `${name} の値なら、次のように書いてください: ${example}`,
  hintPlainValue: ({ end }) => `値として渡すには、その前に ${end} を置いてください。`,
  hintStrayEnd: ({ end, name, isCommand }) =>
    `${end} より後の単語はすべて値として扱われます。${isCommand ? 'コマンド' : '引数'} ${name} を使うには ${end} を削除してください。`,
  hintTakenWord: ({ name, value, example, lacking, end }) =>
    `引数 ${name} が${value ? ` ${value} ` : '直後の単語'}を値として受け取りました。${example} と書くか、${lacking} ${end ? `の前に ${end} を` : 'を先に'}置いてください。`,
  hintOneWord: ({ name }) => `引数 ${name} は 1 回の指定につき 1 つの単語を取ります。`,
  hintNoFurtherWord: ({ name }) => `引数 ${name} は、同じ単語の中に値があると後続の単語を取りません。`,
  hintValueCount: (parts) => `引数 ${parts.name} は ${values(parts)}の値を取ります。`,
  hintNoNegation: ({ isFlag }) =>
    isFlag ? 'このフラグに否定形はありません。' : 'この引数は値を取り、否定形はありません。',
  hintOwnerAbove: ({ owner, command }) => `これは ${owner} 専用の引数です。${command} の前に置いてください。`,
  hintOwnerBelow: ({ owners }) => `これはコマンド ${owners} の引数です。その名前の後に置いてください。`,
  hintDefaultSelected: ({ name, command }) => `${name} によって既定のコマンド ${command} が選ばれました。`,
  hintPutAfter: ({ name, command }) => `コマンド ${command} を使うには、その名前の後に ${name} を置いてください。`,
  hintCommandLacks: ({ name, command }) => `コマンド ${command} に ${name} はありません。`,
  hintUnknownOnLine: ({ name }) => `コマンドラインに不明な引数 ${name} があります。`,
  hintMasked: ({ position }) =>
    `${position ? `${position} 番目の` : 'この'}単語は、秘密情報を含む可能性があるため伏せています。`,
  invalidValue: ({ name, value, reason }) =>
    withReason(`引数 ${name} の値${value ? ` ${value} ` : ''}は無効です`, reason),
  invalidUse: ({ name, reason }) => withReason(`引数 ${name} の使い方が正しくありません`, reason),
  invalidCommand: ({ name, reason }) => withReason(`コマンド ${name} の引数が無効です`, reason),
  reasonWithheld: '秘密情報を含む可能性があるため、理由は表示しません',
  wrongValueCount: (parts) =>
    `引数 ${parts.name} は${parts.isPerUse ? ' 1 回の指定につき' : ''} ${values(parts)}の値を取りますが、指定されたのは ${parts.count} 個です${parts.shares ? `（${parts.shares}）` : ''}。`,
  valueShare: ({ count, source }) => `${source}した ${count} 個`,
  expectedChecked: ({ description }) => `条件は「${description}」です`,
  expectedNumber: ({ isWhole, flaw }) =>
    `${isWhole ? '整数' : '数値'}を指定してください${flaw ? NUMBER_FLAWS[flaw] : ''}${flaw === 'comma' && !isWhole ? '。小数点はピリオドです' : ''}`,
  expectedBoolean: 'true/false、yes/no、y/n、on/off、1/0 のいずれかを指定してください',
  expectedCount: '0 以上の回数を指定してください',
  expectedEntry: ({ sign }) => `キー${sign}値 の形式で指定してください`,
  expectedUrl: 'https://example.com/page のような完全な URL を指定してください',
  expectedDate: '2025-12-31 や 2025-12-31T18:30:00Z のような ISO 8601 形式の日付を指定してください',
  urlWithoutScheme: 'URL にスキームがありません。先頭に http:// または https:// を付けてください',
  noSuchDay: 'その日付は存在しません',
  noSuchTime: 'その時刻は存在しません',
  skippedTime: 'その時刻は夏時間への切り替えで飛ばされます。別の時刻にするか、Z などのオフセットを付けてください',
  numberTooLarge: '数値が大きすぎます',
  numberTooSmall: '数値が 0 に近すぎて保持できません',
  missingArguments: ({ names }) => `必須の引数 ${names} がありません。`,
  withAlternatives: ({ name, rivals, variable }) =>
    `${name} (または ${[rivals && `${rivals} を使用`, variable && `${variable} を設定`].filter(Boolean).join('、または ')})`,
  asConfigKey: ({ key }) => `${key} (設定ファイルのキー)`,
  missingOneOf: ({ names, isExclusive }) => `${names} の${isExclusive ? 'いずれか' : '少なくとも'} 1 つが必要です。`,
  missingCommand: 'コマンドを指定してください。',
  missingDependency: ({ name, others }) => `引数 ${name} には ${others} が必要です。`,
  conflict: ({ name, others }) => `引数 ${name} は ${others} と同時に使用できません。`,
  deprecatedArgument: ({ name, advice }) => `引数 ${name} は非推奨です${advice ? `: ${advice}` : '。'}`,
  deprecatedCommand: ({ name, advice }) => `コマンド ${name} は非推奨です${advice ? `: ${advice}` : '。'}`,
  renamedArgument: ({ name, newName }) => `引数 ${name} の名前は ${newName} に変わりました。`,
  renamedVariable: ({ name, newName }) => `環境変数 ${name} の名前は ${newName} に変わりました。`,
  renamedKey: ({ name, newName, file }) => `${keyIn(name, file)} の名前は ${newName} に変わりました。`,
  hintFormerIgnored: '両方が指定されているため、以前の名前は無視されます。',
  commandReadAsValue: ({ value, command, asCommand, asValue }) =>
    `${value} は既定のコマンド ${command} の値として読み取られました。コマンドなら ${asCommand}、値なら ${asValue} と書いてください。`,

  usageLabel: '使い方:',
  seeHelp: ({ command }) => `詳しくは ${command} を実行してください。`,
  placeholderOptions: 'オプション',
  placeholderCommand: 'コマンド',
  placeholderValue: '値',
  placeholderKey: 'キー',
  placeholderType: ({ type }) => TYPES.get(type) ?? type,
  heading: ({ title }) => `${title}:`,
  titleCommands: '使用できるコマンド',
  titleRequired: '必須の引数',
  titleOptional: '任意の引数',
  titleInherited: '継承された引数',
  titleDefaultCommand: ({ name }) => `既定のコマンド ${name} の引数`,
  titleConfigKeys: '設定ファイルでのみ指定できるキー',
  titleExamples: '例',
  titleWithRule: ({ title, rule, isRequired }) => `${title}（${RULES[rule][Number(isRequired)]}）`,
  commandIsDeprecated: ({ advice }) => `このコマンドは非推奨です${advice ? `: ${advice}` : '。'}`,
  seeDefaultCommandHelp: ({ command, mark }) => `${mark} の付いた引数が値を取るかどうかは ${command} で確認できます。`,
  noteRequired: '必須',
  noteDefaultCommand: '既定',
  noteDefault: ({ value }) => `既定値: ${value}`,
  noteChoices: ({ choices }) => `値: ${choices}`,
  noteVariables: ({ variables }) => `環境変数: ${variables}`,
  noteIgnoreCase: '大文字と小文字を区別しない',
  noteLocal: 'コマンドの前でのみ有効',
  noteRepeatable: '繰り返し指定可',
  noteImplies: ({ others }) => `${others} を伴う`,
  noteRequires: ({ others }) => `${others} が必要`,
  noteConflicts: ({ others }) => `${others} と併用不可`,
  argumentUnset: ({ name }) => `${name} (未指定)`,
  noteDeprecated: ({ advice }) => `非推奨${advice ? `: ${advice}` : ''}`,
  noteType: ({ type }) => `型: ${type}`,
  noteValueCount: (bounds) => `値の数: ${values(bounds)}`,
  noteBareValue: ({ value }) => `値の省略時: ${value}`,
  noteBypassRequired: '必須の引数を省略可能にする',

  manVolume: 'ユーザーコマンド',
  manName: '名前',
  manSynopsis: '書式',
  manDescription: '説明',
  manNotes: '注意',
  manSeeAlso: '関連項目',
  manualVersion: ({ version }) => `バージョン ${version}`,
  schemaTitle: ({ program }) => `${program} の設定`,
  schemaDeprecated: ({ advice }) => (advice ? `非推奨: ${advice}` : '非推奨です。'),
  schemaRenamed: ({ newName }) => `非推奨: 名前は ${newName} に変わりました。`,

  configFault: (parts) =>
    `${parts.file ? `設定ファイル ${parts.file}` : '名前のない設定ファイル'}${at(parts)}: ${parts.reason}。`,
  configSearchFailed: ({ reason }) => `設定ファイルの検索中に、読み取れないファイルが見つかりました: ${reason}。`,
  hintSearchOf: ({ name }) => `検索を省くには、${name} でファイルを指定してください。`,
  configReaderFailed: ({ reason }) => `設定ファイルの読み取り処理を開始できません: ${reason}。`,
  configEmpty: ({ file }) => `設定ファイル ${file} には設定がありません。`,
  hintDefaultExport: 'モジュールでは、設定をデフォルトエクスポートにしてください。',
  responseFileFault: (parts) =>
    `応答ファイル ${parts.file}${at(parts)}${parts.namedIn ? `（${parts.namedIn} の ${parts.namedAt} 行目で指定）` : ''}: ${parts.reason}。`,
  hintFileNameMasked:
    'ファイル名は秘密情報の可能性があるため伏せています。値の先頭には @ の代わりに @@ を使ってください。',
  readerReason: ({ reason, place }) => `${reason}（場所: ${place}）`,
  readerReasonWithheld: '読み込めません。秘密情報を含む可能性があるため、読み取り処理のメッセージは表示しません',
  valueKind: ({ kind }) => KINDS[kind],
  configNoObject: ({ found }) => `キーと値のオブジェクトが必要ですが、${found}が見つかりました`,
  configTooDeep: '値の入れ子は 32 段までです',
  keyUnknown: ({ key }) => `${key} は不明なキーです`,
  keyRepeated: ({ key }) => `キー ${key} が 2 回指定されています`,
  keyAmbiguous: ({ key, names }) => `キー ${key} は複数の引数のフィールドです。${names} と書いてください`,
  keysAlike: ({ key, earlier }) => `キー ${earlier} と ${key} は同じ意味です。どちらか一方にしてください`,
  keyNamesConfig: ({ key }) => `キー ${key} はここでは設定できません。設定ファイルから別の設定ファイルは指定できません`,
  keyCannotBeFalse: ({ key }) =>
    `キー ${key} の引数は無効にできないため、false は使えません。値か true を指定するか、キーを削除してください`,
  keyWrongType: ({ key, expected, found, item }) =>
    `キー ${key} の型が違います。${expected}が必要ですが、${item ? `${item} に` : ''}${found}が見つかりました`,
  keyNeedsQuotes: ({ key, found }) =>
    `キー ${key} には文字列が必要ですが、${found}として読み取られたため、元の表記が失われた可能性があります。引用符で囲んでください`,
  keyInexact: ({ key }) => `${key} の数値は正確に保持できません。引用符で囲んでください`,
  keyInvalid: ({ key, reason }) => `キー ${key} の値が無効です${reason ? `: ${reason.replace(/。$/, '')}` : ''}`,
  keysInvalid: ({ reasons, count }) => reasons.join('。') + (count > 0 ? `。ほか ${count} 件` : ''),

  fileUnreadable: ({ code }) => `ファイルを読み取れません（${code}）`,
  fileTooLarge: 'ファイルが大きすぎます。1 つのコマンドラインで読み取るのは 64 MiB までです',
  fileHasNul: `テキストではありません。BOM のない UTF-16 のように NUL バイトを含んでいます。${SAVE}`,
  responseCycle: '参照が循環して、このファイル自身に戻っています',
  responseTooDeep: '応答ファイルの入れ子は 32 段までです',
  responseOpenQuote: ({ quote }) => `引用符（${quote}）が同じ行で閉じられていません`,
  responseEscapedQuote: `ここではバックスラッシュで引用符をエスケープできません。'say "hi"' のように単一引用符で囲んでください`,
  responseCurlyQuotes: '“ ” などの引用符では単語をまとめられません。半角の引用符（"）を使ってください',
  jsonExpected: ({ expected, isAtEnd }) =>
    `${JSON_EXPECTATIONS[expected]}${isAtEnd ? 'が、ファイルが終わっています' : ''}`,
  jsonHashComment: 'JSON のコメントは # ではなく // で始めます',
  jsonOpenComment: 'コメントを閉じる */ がありません',
  jsonWrongQuotes: 'JSON の文字列は、まっすぐな二重引用符で囲む必要があります',
  jsonNoBreakSpace: 'JSON ではノーブレークスペースを使えません',
  jsonOpenText: '文字列を閉じる引用符がありません',
  jsonControlCharacter: '文字列内のタブや制御文字はエスケープする必要があります',
  jsonBadEscape: '無効なエスケープです。バックスラッシュは \\\\ と書いてください',
  strictJsonComment:
    'このプログラムはファイルを厳密な JSON として読み取るため、コメントは使えません。コメントを削除してください',
  strictJsonComma:
    'このプログラムはファイルを厳密な JSON として読み取るため、末尾のカンマは使えません。カンマを削除してください',
  strictEncoding: `このプログラムは、ここでは UTF-16 や BOM を読み取れません。BOM なしの ${SAVE}`,
  moduleFailed:
    'モジュールの読み込みに失敗しましたが、Node は理由を示していません。node で実行して原因を確認してください',
  textInvalid: ({ encoding, line }) =>
    `${line ? `${line} 行目が` : ''}正しい ${encoding} のテキストではありません。${SAVE}`,
  textIsUtf32: `UTF-32 は読み取れません。${SAVE}`,

  notePattern: ({ pattern }) => `${pattern} に一致`,
  noteExistingFile: ({ extensions }) => `既存のファイル${extensions ? `: ${extensions}` : ''}`,
  noteExistingDirectory: '既存のディレクトリ',
  noteWritableFile: ({ mustBeNew }) => `書き込み可能な${mustBeNew ? '新しい' : ''}ファイル`,
  patternMismatch: ({ pattern }) => `${pattern} に一致する必要があります`,
  fileWrongExtension: ({ extensions }) => `ファイルの拡張子は ${extensions} である必要があります`,
  fileExists: 'ファイルはすでに存在します',
  fileNotWritable: 'ファイルに書き込む権限がありません',
  pathNamesNoFile: 'パスがファイルを指していません',
  pathStartsWithTilde: ({ reason }) =>
    `${reason}。ここでは ~ はホームディレクトリを表さないため、完全なパスを指定してください`,
  directoryMissing: 'ディレクトリが存在しません',
  directoryIsFile: 'ディレクトリではなくファイルです',
  parentMissing: '親ディレクトリが存在しません',
  parentIsFile: '親ディレクトリになるはずの場所にファイルがあります',
  parentNotReadable: '親ディレクトリを参照する権限がありません',
  parentNotWritable: '親ディレクトリに書き込む権限がありません',
  windowsBadCharacter: 'Windows では、名前に < > : " | ? * や制御文字を使えません',
  windowsBadEnding: 'Windows では、名前の末尾にピリオドや空白を使えません',
  windowsReservedName: 'その名前は Windows でデバイス用に予約されています',

  expectedDuration: '500ms、90s、1.5h、1h30m のように、数値ごとに単位を付けた時間を指定してください',
  durationSigned: '時間に符号は付けられません。90s や 1h30m のように書いてください',
  durationWithoutUnit: ({ number }) => `単位がありません。秒なら ${number}s、ミリ秒なら ${number}ms と書いてください`,
  durationUnknownUnit: '単位は ms、s、m、h、d、w、またはその英語名です。1h30m や 7 days のように書いてください',
  durationUnitOrder: '1h30m のように、各単位を大きい順に 1 回ずつ指定してください',
  durationInMonths: '月と年は長さが一定ではありません。日数なら 30d、分なら 5m のように書いてください',
  expectedSize:
    '512、10MB、2GiB のようなサイズを指定してください。kB、MB、GB、TB は 1000 倍ずつ、KiB や K などは 1024 倍ずつの単位です',
  sizeSigned: 'サイズに符号は付けられません。512 や 10MB のように書いてください',
  sizeNotWhole: 'バイト数が整数になりません。整数にするか、1.5MB のように単位を付けてください',
  numberWithComma: '数値にカンマは使えません。小数点はピリオドです',

  readFailed: ({ file, reason }) => `${file ? `${file} ` : '標準入力'}を読み取れません: ${reason}。`,
  writeFailed: ({ file, reason }) => `${file ? `${file} ` : '標準出力'}に書き込めません: ${reason}。`,
  systemReason: ({ cause, code }) => `${SYSTEM_REASONS[cause]}（${code}）`,
  inputNotOpen: 'そのディスクリプターは読み取り用に開かれていません',
  inputWaiting: ({ isWindows }) =>
    `標準入力を待っています。${isWindows ? 'Ctrl-Z と Enter' : 'Ctrl-D'} で入力を終了します。`,
  inputReadTwice: 'すでに読み取り済みで、内容は一度しか読み取れません',
  inputOverwritten: '読み取りが終わる前にプログラムが上書きしました',
  inputTooLarge: '大きすぎて一度にメモリへ読み込めません',
  inputUnmarkedUtf16: `BOM のない UTF-16 です。${SAVE}`,
  outputNotOpen: 'そのディスクリプターは書き込み用に開かれていません',
  outputWrittenTwice: 'すでに内容が書き込まれています',
  outputIsInput: 'まだ読み取られていない入力と同じファイルです',
  outputIsStandardStream: '標準出力または標準エラー出力が同じファイルに向けられています',
  outputNotEnded: '内容がすべてそろう前にプログラムが終了したため、ファイルは変更されていません',
  outputNoTemporaryFile: ({ directory }) => `同じ場所にも ${directory} にも一時ファイルを作成できません`,
  outputDamaged: ({ reason, copy }) => `${reason}。ファイルは破損しています。新しい内容は ${copy} にあります`,

  promptYes: 'はい',
  promptNo: 'いいえ',
  promptNone: '（なし）',
  promptLeaveUnset: '（指定しない）',
  promptKeep: ({ value }) => `（${value} のまま）`,
  promptTypeOrPick: '（値を入力するか、選択してください）',
  promptValueRequired: '値を入力してください。',
  promptItem: ({ question, item, syntax }) => `${question} [${syntax ? `${syntax} の ` : ''}${item} 件目]`,
  promptElement: ({ question, item, element, count }) =>
    `${question} [${item} 件目、${count} 個中 ${element} 個目の値]`,
  promptItemsAgain: '（すべての項目を入力し直してください）',
  promptKeepItems: ({ value }) => `（Enter で ${value} のまま）`,
  promptNoMoreItems: '（終了）',
  promptPasteUnused: '回答の終わりより後に貼り付けられた内容は使われません。',

  aboutCompleter: ({ program }) => `${program} の TAB 補完です。`,
  aboutInstall: 'SHELL のシェルに TAB 補完を設定します。',
  aboutUninstall: 'その設定を取り消します。',
  aboutInit: 'TAB 補完を設定するスクリプトを出力します。',
  aboutComplete: '最後の単語の候補を 1 行に 1 つずつ出力します。',
  titleShortForms: '短縮形',
  aboutShortForm: ({ shell }) => `init --${shell} と同じです。`,
  aboutShell: ({ shell }) => `${shell} 用です。`,
  aboutCommandName: '補完の対象となるコマンドです。',
  aboutCompleterPath: 'スクリプトが呼び出す補完プログラムです。',
  aboutStatic: '名前と固定の値をスクリプトに埋め込み、TAB でプロセスを起動しないようにします。',
  aboutDryRun: '変更されるファイルの表示だけを行います。',
  aboutWords: 'プログラム名を除いたコマンドラインです。',
  placeholderName: '名前',
  placeholderPath: 'パス',
  completerPathDefault: '入力されたコマンド',
  completerPathInvalid: 'パスを空にしたり、制御文字を含めたりすることはできません',
  setupInBrowser: 'ブラウザーには設定できるシェルがありません。',

  setupChange: ({ path, change, isDryRun }) => `${CHANGES[change][Number(isDryRun)]}: ${path}`,
  setupInstalled: ({ shell }) => `新しい ${shell} を起動すると使えるようになります。`,
  setupUninstalled: '開いているシェルでは、終了するまで補完が残ります。',
  setupAlreadyInstalled: ({ program, shell }) => `${program} の TAB 補完は、すでに ${shell} に設定されています。`,
  setupNotInstalled: ({ program, shell }) => `${program} の TAB 補完は ${shell} に設定されていません。`,
  setupByHand: ({ command, line }) =>
    `手動で設定するには、${command ? `次を実行します:\n  ${command}\nその後、` : ''}シェルの起動ファイルに次の行を追加してください:\n  ${line}`,
  setupUnknownShell: ({ shell, flags }) =>
    `${shell ? `SHELL のシェル ${shell} には補完がありません` : 'SHELL が設定されていません'}。${flags} を指定してください。`,
  setupBadName: ({ name }) =>
    `コマンド名 ${name} は単純な 1 単語ではありません。--commandName で別の名前を指定してください。`,
  setupNotOnWindows: ({ shell }) =>
    `${shell} 用のスクリプトには /bin/sh が必要ですが、Windows にはありません。--powershell を使ってください。`,
  setupStartUpUnknown: ({ shell, file }) =>
    `${shell} が読み込む起動ファイルを確認できませんでした。${file} によって変わる可能性があります。`,
  setupProfileUnknown: 'PowerShell のプロファイルの場所を確認できませんでした。pwsh を PATH に追加してください。',
  setupPolicyForbids: ({ policy, command }) =>
    `PowerShell の実行ポリシーが ${policy} のため、スクリプトは実行されません。${command} で変更してください。`,
  setupFileForeign: ({ file }) =>
    `${file} はこのコマンドがインストールしたものではないため、変更しません。別の場所に移動してから再実行してください。`,
  setupFileUtf16: ({ file }) => `${file} は UTF-16 のため、変更しません。UTF-8 で保存してから再実行してください。`,
  setupFileSigned: ({ file }) => `${file} は署名されているため、変更しません。`,
  setupFileFailed: ({ file, reason, isWriting }) =>
    `${file} ${isWriting ? 'に書き込めません' : 'を読み取れません'}（${reason}）。何も変更していません。`,
  setupFileReadOnly: '読み取り専用です',
  setupFileNotPlain: '通常のファイルではありません',
};
