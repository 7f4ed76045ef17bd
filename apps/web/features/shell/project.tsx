'use client';
import { createContext, use } from 'react';
import type { ProjectPaths } from './paths.ts';

export interface OpenProject {
  readonly id: string;
  readonly name: string;
  readonly paths: ProjectPaths;
}

export const ProjectContext = createContext<OpenProject | undefined>(undefined);

export function useProject(): OpenProject {
  const project = use(ProjectContext);
  if (!project) throw new Error('This page must be inside <ProjectFrame>.');
  return project;
}
