import type { GroupSubmission } from '@offcut/jobs';
import { materialLabel } from '@offcut/planning';
import { Refusal } from '@offcut/runtime';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { type Group, submitGroup } from '../groups/group.ts';
import type { Optional } from '../input/checks.ts';
import { withProject } from '../jobs/job-source.ts';
import type { Planned } from '../jobs/plan-lines.task.ts';
import { noParts } from '../jobs/project-document.ts';
import { orderToRun } from '../jobs/project-order.ts';
import { askedOf, repeatedGroup } from '../jobs/repeats.ts';
import { type SubmitInput, submissionOf } from '../jobs/submission.ts';
import { lengthsOf } from '../organizations/lengths.ts';
import { checkSettings, settingsOf } from '../projects/project-settings.ts';
import { checkChoice } from '../strategies/choice.ts';
import { type LeftOrder, leftByMaterial, planMaterial } from './plan-order.ts';

export type OrderInput = SubmitInput & Optional<{ materialIds: readonly string[]; acceptShort: boolean }>;

type Plan = Planned & { readonly left: LeftOrder };

const MOST_TOLD = 3;

function nothingRuns(plans: readonly Plan[]): Refusal {
  const reasons = plans.flatMap(({ warnings }) => warnings.slice(-1)).map(({ message }) => message);
  const more = reasons.length > MOST_TOLD ? [`So it is with ${reasons.length - MOST_TOLD} more.`] : [];
  return new Refusal(
    'NO_STOCK',
    ['Nothing can be nested.', ...reasons.slice(0, MOST_TOLD), ...more].join(' '),
  );
}

/** What the group keeps beside its jobs. */
function recordOf(plans: readonly Plan[]): Pick<GroupSubmission, 'materials' | 'unstocked'> {
  return {
    materials: plans.map(({ left: { material, parts, copies }, prepared, warnings }) => ({
      materialId: material?.id,
      material: material && { name: material.name, thickness: material.thickness },
      ...{ lines: parts.length, copies, isNested: Boolean(prepared), warnings },
    })),
    unstocked: plans.flatMap(({ prepared, demand: { lines, job } }) => (prepared ? [] : { lines, job })),
  };
}

/** One job for each material that has stock, all or none. The others are named in the group. */
export async function runOrder(tenant: Tenant, project: Rows['project'], input: OrderInput): Promise<Group> {
  const request = askedOf(input);
  const repeated = await repeatedGroup(tenant, 'ORDER', request);
  if (repeated) return repeated;
  const asked = checkSettings(tenant.services, input);
  // The project's own strategy was chosen for one job, and might refuse another material's.
  const settings = { ...settingsOf(project), ...asked, ...(await checkChoice(tenant.services, input)) };
  const order = await orderToRun(tenant, project.id, input.acceptShort, { withCounts: true });
  const materials = leftByMaterial(order, input.materialIds);
  if (order.parts.length === 0) throw noParts();
  if (materials.length === 0)
    throw new Refusal(
      'NOTHING_LEFT',
      'Nothing is left to nest: every copy is cut, or on an accepted layout.',
    );

  const plans: Plan[] = [];
  for (const left of materials) plans.push({ ...(await planMaterial(tenant, left, asked)), left });
  const { length } = await lengthsOf(tenant);
  const jobs = plans.flatMap(({ left, prepared }) => {
    if (!prepared) return [];
    const name = left.material && materialLabel(left.material, length).slice(0, 200);
    return submissionOf(
      tenant,
      withProject(prepared, left, left.supplied.choices, left.ordered),
      settings,
      name,
    );
  });
  if (jobs.length === 0) throw nothingRuns(plans);
  return submitGroup(tenant, project, { kind: 'ORDER', jobs, ...recordOf(plans) }, request);
}
