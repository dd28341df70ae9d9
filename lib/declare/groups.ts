import type { Text } from '../contract/steps';
import { chains } from './chain';
import type { RuleGroup, TitledGroup } from './types/member-types';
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
export function ArgumentGroup(title: string): TitledGroup {
  checkCalled('ArgumentGroup', arguments);
  return chain({ kind: 'group', title }) as TitledGroup;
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
