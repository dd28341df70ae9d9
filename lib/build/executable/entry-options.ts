// The arguments that say how a program is bundled, which `classargs build` and `classargs check` share.
import { NamedArgument, PositionalArgument } from '../../declare/plain';
import { existingFile, matches } from '../../values/validators';

export class EntryOptions {
  @(PositionalArgument.Description('The file that calls main.').Validation(existingFile()))
  entry = '';

  @(NamedArgument.Type(String)
    .Validation(matches(/^\w[\w.+-]*$/))
    .Description("The executable's name.")
    .DefaultDescription("the entry's")
    .Complete([]))
  name?: string;

  @NamedArgument.Description('Build for an npm package: leave its dependencies out, and keep the paths to its files.')
  package = false;

  @(NamedArgument.Placeholder('<package>').Description('Leave this package out of the bundle.').Complete([]))
  external: string[] = [];

  @(NamedArgument.Type(String)
    .Placeholder('<file>')
    .Validation(existingFile())
    .Description('Use this tsconfig.json, not the nearest.'))
  tsconfig?: string;
}
