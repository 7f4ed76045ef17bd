// The types that features link to each other by. Each feature gives its own their fields.
import type { User as UserRow } from '@offcut/db';
import type { Rows } from '../access/rows.ts';
import { builder } from './builder.ts';

export const User = builder.objectRef<UserRow>('User');
export const Organization = builder.objectRef<Rows['organization']>('Organization');
export const Project = builder.objectRef<Rows['project']>('Project');
export const Drawing = builder.objectRef<Rows['drawing']>('Drawing');
export const Part = builder.objectRef<Rows['part']>('Part');
export const Material = builder.objectRef<Rows['material']>('Material');
export const StockItem = builder.objectRef<Rows['stockItem']>('StockItem');
export const Job = builder.objectRef<Rows['job']>('Job');
export const JobGroup = builder.objectRef<Rows['jobGroup']>('JobGroup');
export const Sweep = builder.objectRef<Rows['jobGroup']>('Sweep');
export const Comparison = builder.objectRef<Rows['jobGroup']>('Comparison');
export const OrderRun = builder.objectRef<Rows['jobGroup']>('OrderRun');
export const Layout = builder.objectRef<Rows['layout']>('Layout');
