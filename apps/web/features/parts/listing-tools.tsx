import { SelectField, TextField } from '../../ui/field.tsx';
import type { MaterialNames } from './line-values.ts';
import { ANY, type Listing } from './use-listing.ts';

interface FilterProps {
  noun: string;
  /** Labels by their values, which the lines have. */
  options: ReadonlyMap<string, string>;
  value: string;
  onChange(value: string): void;
}

function Filter({ noun, options, value, onChange }: FilterProps) {
  if (options.size < 2 && value === ANY) return null;
  return (
    <SelectField
      label={`Filter by ${noun}`}
      hideLabel
      className="w-38"
      value={value}
      onChange={({ target }) => onChange(target.value)}
    >
      <option value={ANY}>All {noun}s</option>
      {[...options].map(([key, label]) => (
        <option key={key} value={key}>
          {label || `No ${noun}`}
        </option>
      ))}
      {value !== ANY && !options.has(value) && <option value={value}>None left</option>}
    </SelectField>
  );
}

interface ListingToolsProps {
  listing: Listing;
  materials: MaterialNames;
  /** There are too many parts to take in at a glance. */
  isLong: boolean;
}

export function ListingTools({ listing, materials, isLong }: ListingToolsProps) {
  const { filter, narrow, materialIds, customers, order, orders, setOrder } = listing;
  const used = [...materials, ['', ''] as const].filter(([id]) => materialIds.has(id));
  const isSearched = isLong || filter.search !== '';
  return (
    <>
      {isSearched && (
        <TextField
          type="search"
          label="Search parts"
          hideLabel
          placeholder="Search"
          className="w-44"
          value={filter.search}
          onChange={({ target }) => narrow({ search: target.value })}
        />
      )}
      <Filter
        noun="material"
        options={new Map(used)}
        value={filter.material}
        onChange={(material) => narrow({ material })}
      />
      <Filter
        noun="customer"
        options={customers}
        value={filter.customer}
        onChange={(customer) => narrow({ customer })}
      />
      {isSearched && (
        <SelectField label="Order" hideLabel value={order} onChange={({ target }) => setOrder(target.value)}>
          {orders.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </SelectField>
      )}
    </>
  );
}
