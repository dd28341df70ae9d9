import type { Text } from '../contract/steps';
import { chains } from './chain';
import type { AsDecorator, RuleGroup, TitledGroup, Uncalled } from './types/member-types';
import type { EmptyCall } from './types/signature-help';
import { isMemberDecoration, checkCalled } from './records/decoration';
import { recordMember } from './records/records';
import type { GroupSpec } from './records/specs';

const chain = chains<GroupSpec>(
  {
    Required: () => ({ required: true }),
    Description: (_, description: Text) => ({ description }),
    MutuallyExclusive: () => ({ exclusive: true }),
    RequiredTogether: () => ({ together: true }),
  },
  isMemberDecoration,
  recordMember,
);

/**
 * Makes a group of arguments that help lists under a title. Each call makes a new group, so store the group in a
 * constant and put that constant on each member.
 *
 * In your code, leave out the `;` and put a space between the two decorators.
 * @example
 * ```ts
 * const network = ArgumentGroup('Network');
 * class Serve {
 *   ;@network@NamedArgument host = 'localhost'
 *   ;@network@NamedArgument port = 80
 * }
 * ```
 */
export function ArgumentGroup<Given extends unknown[]>(...args: EmptyCall<Given, [title: string]>): TitledGroup;
// This overload only words the compile error for a missing call.
export function ArgumentGroup(...uncalled: AsDecorator): Uncalled<'ArgumentGroup'>;
/**
 * Makes a group of arguments that help lists under a title. Each call makes a new group, so store the group in a
 * constant and put that constant on each member.
 *
 * In your code, leave out the `;` and put a space between the two decorators.
 * @example
 * ```ts
 * const network = ArgumentGroup('Network');
 * class Serve {
 *   ;@network@NamedArgument host = 'localhost'
 *   ;@network@NamedArgument port = 80
 * }
 * ```
 */
export function ArgumentGroup(title: string): TitledGroup;
export function ArgumentGroup(...args: unknown[]): unknown {
  checkCalled('ArgumentGroup', args);
  return chain({ kind: 'group', title: args[0] as string });
}

/**
 * Makes a group of arguments of which the user may give at most one, or with `.Required()` exactly one. Each call makes
 * a new group, so store the group in a constant and put that constant on each member.
 *
 * In your code, leave out the `;` and put a space between the two decorators.
 * @example
 * ```ts
 * const format = MutuallyExclusive();
 * class Report {
 *   ;@format@NamedArgument json = false
 *   ;@format@NamedArgument yaml = false
 * }
 * ```
 */
export function MutuallyExclusive(): RuleGroup {
  checkCalled('MutuallyExclusive', arguments);
  return chain({ kind: 'group', exclusive: true }) as RuleGroup;
}

/**
 * Makes a group of arguments of which the user must give all or none. Each call makes a new group, so store the group
 * in a constant and put that constant on each member.
 *
 * In your code, leave out the `;` and put a space between the two decorators.
 * @example
 * ```ts
 * const login = RequiredTogether();
 * class Fetch {
 *   ;@login@NamedArgument user = ''
 *   ;@login@NamedArgument password = ''
 * }
 * ```
 */
export function RequiredTogether(): RuleGroup {
  checkCalled('RequiredTogether', arguments);
  return chain({ kind: 'group', together: true }) as RuleGroup;
}
