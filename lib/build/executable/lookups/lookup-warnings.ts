// Warns of bundled code that looks for files which will not be there when the program runs.
import { existsSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import type * as Esbuild from 'esbuild';
import { packageNameOf } from '../../manifests';
import type { Bundler } from '../bundle';
import { isOwnModule } from '../package/own-package';
import { privateDependencyWarnings } from '../package/private-dependencies';
import { shippingChecker } from '../package/shipping';
import { VIRTUAL } from '../virtual-modules';
import type { Lookup } from './find-lookups';
import { COMPUTED_IMPORT_ADVICE } from '../advice';
import { lookupFinder } from './module-lookups';

export async function lookupWarnings(bundler: Bundler, metafile: Esbuild.Metafile): Promise<Esbuild.PartialMessage[]> {
  const { ownPackage, outfile, entry } = bundler.options;
  const whyNotShipped = ownPackage && shippingChecker(ownPackage, dirname(outfile), bundler.esbuild);
  const ownName = packageNameOf(entry);
  const owners = new Map(bundledFiles(metafile).map((input) => [input, packageNameOf(resolve(input))]));
  const scripts = new Set(
    [...owners.keys()].filter((input) => owners.get(input) !== 'classargs' || ownName === 'classargs'),
  );
  const fromSource = lookupFinder(bundler, metafile, scripts, (path) => path);
  const fromBundle = lookupFinder(bundler, metafile, scripts, () => outfile);
  const texts = new Set(ownPackage ? privateDependencyWarnings(ownPackage) : []);
  for (const input of scripts) {
    const { lookups, ownPlaceUses } = await fromSource(input);
    const name = owners.get(input);
    const isOwn = ownPackage ? isOwnModule(ownPackage, resolve(input)) : name === ownName;
    for (const lookup of isOwn ? lookups : [])
      if (lookup.kind === 'import')
        texts.add(
          `${input} imports a computed path that starts with '${lookup.start}', which the bundle may not have. ${COMPUTED_IMPORT_ADVICE}`,
        );
    if (isOwn && whyNotShipped) {
      const problems = [...withoutMadeFiles(lookups), ...ownPlaceUses].flatMap((each) => whyNotShipped(each) ?? []);
      for (const problem of problems) texts.add(`${input} ${problem}`);
    } else if (lookups.length === 0) continue;
    else if (isOwn || name === undefined) {
      const lost = lostInBundle(lookups, (await fromBundle(input)).lookups);
      if (lost) texts.add(ownFileWarning(input, relative('.', lost) || './'));
    } else texts.add(dependencyWarning(name, importedAs(metafile, input, ownName) ?? name, ownPackage !== undefined));
  }
  return [...texts].map((text) => ({ text }));
}

/** The scripts of which some code is in the output. */
function bundledFiles({ outputs }: Esbuild.Metafile): string[] {
  const inputs = Object.values(outputs).flatMap((output) => Object.entries(output.inputs));
  const kept = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([input]) => input);
  return [...new Set(kept)].filter(
    (input) => !input.startsWith(VIRTUAL) && /\.[cm]?[jt]sx?$/.test(input) && existsSync(input),
  );
}

/** What lies in a folder that the module makes itself, such as a cache, need not be shipped. */
function withoutMadeFiles(lookups: readonly Lookup[]): Lookup[] {
  const made = lookups.flatMap((lookup) => (lookup.kind === 'file' && lookup.purpose === 'write' ? lookup.path : []));
  return lookups.filter(
    (lookup) => lookup.kind !== 'file' || !made.some((folder) => lookup.path.startsWith(folder + sep)),
  );
}

/** The first path that the source finds and the bundle does not. An author may have put a copy beside the executable. */
function lostInBundle(fromSource: readonly Lookup[], fromBundle: readonly Lookup[]): string | undefined {
  for (const [at, lookup] of fromSource.entries()) {
    const moved = fromBundle[at];
    if (lookup.kind !== 'file' || moved?.kind !== 'file' || moved.path === lookup.path) continue;
    if (!lookup.isDefinite && !lookup.isPartial) continue;
    const isCopied = lookup.isDefinite && existsSync(moved.path);
    if (existsSync(lookup.path) && !isCopied) return lookup.path;
  }
  return undefined;
}

/** The package that the program itself imports, and through which this module comes in. */
function importedAs({ inputs }: Esbuild.Metafile, module: string, ownName: string | undefined): string | undefined {
  const importers = new Set([module]);
  for (const input of importers) {
    for (const [importer, { imports }] of Object.entries(inputs)) {
      if (!imports.some(({ path }) => path === input)) continue;
      const isProgram = !importer.startsWith(VIRTUAL) && packageNameOf(resolve(importer)) === ownName;
      if (isProgram) return packageNameOf(resolve(input.replace(/^[^:]+:/, '')));
      importers.add(importer);
    }
  }
  return undefined;
}

const ownFileWarning = (module: string, lost: string): string =>
  `${module} finds ${lost} from its own location, but in the bundle that is the executable's. ` +
  'Build with --package, which keeps such paths and, like --external, leaves dependencies out of the bundle.';

function dependencyWarning(name: string, imported: string, isForPackage: boolean): string {
  const subject = name === imported ? `The package ${name}` : `The package ${name}, which ${imported} brings in,`;
  const advice = isForPackage
    ? ', so that --package leaves it out'
    : ` and build with --package, or give --external ${imported}`;
  return `${subject} looks for files beside its own code, which the bundle does not have. List ${imported} under "dependencies"${advice}.`;
}
