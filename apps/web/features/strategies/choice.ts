import { useQuery } from '@apollo/client/react';
import type { Stock } from '@offcut/model';
import type { StrategyDetailsQuery } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { useProject } from '../shell/project.tsx';

const DETAILS = graphql(`
  query StrategyDetails {
    service {
      strategyDetails {
        name about source continues polishable lacks options { name about default choices min max whole }
      }
    }
  }
`);

const REFUSALS = graphql(`
  query StrategyRefusals($id: ID!, $stock: JSON, $fill: Boolean, $materialId: ID) {
    project(id: $id) { id strategyRefusals(stock: $stock, fill: $fill, materialId: $materialId) { strategy reason } }
  }
`);

export type Strategy = StrategyDetailsQuery['service']['strategyDetails'][number];
export type OptionValues = Readonly<Record<string, string | number | boolean>>;

export interface StrategyChoice {
  /** Empty for the solver's own choice. */
  readonly strategy: string;
  /** Only those that differ from their defaults. */
  readonly strategyOptions: OptionValues;
  readonly polish: boolean;
}

export const plainChoice = (strategy = ''): StrategyChoice => ({
  strategy,
  strategyOptions: {},
  polish: false,
});

/** What was changed from a strategy's defaults, in a few words. */
export function variantOf({
  strategyOptions,
  polish,
}: {
  strategyOptions: unknown;
  polish: boolean;
}): string {
  const options = Object.entries(strategyOptions as OptionValues).map(([name, value]) => `${name}=${value}`);
  return [...options, ...(polish ? ['polished'] : [])].join(', ');
}

export const useStrategies = () => useQuery(DETAILS, { fetchPolicy: 'cache-first' });

/** With no name, the default. */
export const useStrategy = (name?: string | null): Strategy | undefined =>
  useStrategies().data?.service.strategyDetails.find((each) => !name || each.name === name);

/** How a form's job differs from the project's own. */
export interface JobChanges {
  readonly stock?: readonly Stock[];
  readonly fill?: boolean;
  readonly materialId?: string;
}

/** The server's reason for each strategy that cannot take the job. Until it is here, only a submission would tell. */
export function useRefusals(changes: JobChanges): ReadonlyMap<string, string> {
  const variables = { id: useProject().id, ...changes };
  const { data } = useQuery(REFUSALS, { variables, fetchPolicy: 'no-cache', nextFetchPolicy: 'no-cache' });
  return new Map(data?.project?.strategyRefusals?.map(({ strategy, reason }) => [strategy, reason]));
}
