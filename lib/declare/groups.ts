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

/** Makes a section of help. Store it in a constant and decorate each member with that. */
export function ArgumentGroup<Given extends unknown[]>(...args: EmptyCall<Given, [title: string]>): TitledGroup;
// This overload only words the compile error for a missing call.
export function ArgumentGroup(...uncalled: AsDecorator): Uncalled<'ArgumentGroup'>;
export function ArgumentGroup(title: string): TitledGroup;
export function ArgumentGroup(...args: unknown[]): unknown {
  checkCalled('ArgumentGroup', args);
  return chain({ kind: 'group', title: args[0] as string });
}

/** Makes a group of which at most one member may be used. Store it in a constant and decorate each member with that. */
export function MutuallyExclusive(): RuleGroup {
  checkCalled('MutuallyExclusive', arguments);
  return chain({ kind: 'group', exclusive: true }) as RuleGroup;
}

/** Makes a group that is used whole or not at all. Store it in a constant and decorate each member with that. */
export function RequiredTogether(): RuleGroup {
  checkCalled('RequiredTogether', arguments);
  return chain({ kind: 'group', together: true }) as RuleGroup;
}
