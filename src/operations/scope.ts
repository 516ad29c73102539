import { waitForJob } from '../jobs/wait-for-job.js';
import { GRAPH_FORMAT, type RepositoryRow } from '../model/graph.js';
import type { Job } from '../model/job.js';
import type { Project } from '../model/project.js';
import { listed } from '../model/text.js';
import type { Staleness } from '../watch/watch.js';
import { ALL, chooseRepositories } from './choose-repositories.js';
import type { Context } from './operation.js';
import { projectNamed } from './projects.js';

/** How long a question waits for an update that is under way. */
const FRESHNESS_WAIT_MS = 2000;
const MAX_STATE_NOTES = 5;

/** The repositories that a question is about, and what has to be said of their state. */
export interface Scope {
  repos: string[];
  notes: string[];
}

/** Chooses the repositories, and waits briefly for their updates. `isGlobal` is for questions about the whole graph. */
export async function scopeOf(context: Context, given: string | undefined, isGlobal = false): Promise<Scope> {
  const before = await context.catalogue();
  const { repos, own, notes } = isGlobal
    ? await wholeGraph(before.projects, context)
    : await chooseRepositories(before.projects, given, context);
  const snapshots = new Set(before.projects.flatMap(({ versions }) => versions.map(({ repo }) => repo)));
  const lastJobs = new Map(before.jobs.map((job) => [job.path, job]));

  const [queue, deadline] = [await context.queue(), AbortSignal.timeout(FRESHNESS_WAIT_MS)];
  const waits = repos.map((repo) => {
    const watch = repo === own ? context.watchOf(repo) : context.watches.get(repo);
    // Nobody has just saved a snapshot's file, and a team's queue is seldom empty.
    const job = snapshots.has(repo) ? undefined : lastJobs.get(repo);
    if (!watch && !job) return undefined;
    return Promise.all([watch?.settle(FRESHNESS_WAIT_MS), job && waitForJob(queue, job.job_id, { signal: deadline })]);
  });
  const settled = await Promise.all(waits.map((wait) => Promise.resolve(wait)));

  const awaited = new Set(before.jobs.map((job) => job.job_id));
  const { jobs, rows } = waits.some(Boolean) ? await context.catalogue() : before;
  const states = repos.flatMap((repo, index) => {
    const row = rows.get(repo);
    const job = jobs.find((each) => each.path === repo && (row?.status !== 'indexed' || awaited.has(each.job_id)));
    const note = stateNote(repo, row, job, settled[index]?.[0]);
    if (note) return [note];
    if (repo !== own || isGlobal || snapshots.has(repo) || context.watches.get(repo) || row?.is_dependency) return [];
    return [`${unwatchedNote(repo)}, which changed it at ${row?.indexed_at ?? ''}.`];
  });
  const others = states.splice(MAX_STATE_NOTES).length;
  if (others > 0) states.push(`${others} more repositories are partial or may be stale. list_jobs shows their jobs.`);
  return { repos, notes: [...notes, ...states] };
}

async function wholeGraph(projects: readonly Project[], context: Context) {
  if (projects.length === 0) return chooseRepositories(projects, ALL, context);
  const repos = projects.flatMap(({ workingTree = [], versions }) =>
    versions.map(({ repo }) => repo).concat(workingTree),
  );
  return { repos, own: projectNamed(projects, undefined, context).project?.workingTree, notes: [] };
}

function stateNote(repo: string, row: RepositoryRow | undefined, job: Job | undefined, stale: Staleness | undefined) {
  const cure = 'Index it again with add_code_to_graph or `edgewise index`.';
  if (row && row.format_version !== GRAPH_FORMAT) return `The graph of ${repo} is in another version's format. ${cure}`;
  if (row?.status !== 'indexed') {
    const doing = job?.action === 'delete' ? 'deleted' : 'indexed';
    const why = job ? `is being ${doing} (${job.percent}%, job ${job.job_id}).` : `was not indexed to the end. ${cure}`;
    return `This answer is partial: ${repo} ${why}`;
  }
  if (!stale) return job && `This answer may be stale: ${repo} is being updated (job ${job.job_id}).`;
  const files = [...stale.files].sort();
  const what =
    files.length > 0
      ? `predates changes to ${listed(files)} in ${repo}`
      : `may be stale: ${repo} has yet to be checked for changes`;
  return `This answer ${what}.${stale.error === undefined ? '' : ` The last update failed: ${stale.error}`}`;
}

/** How the note on a repository that is not watched begins. */
export function unwatchedNote(repo: string): string {
  return `${repo} is not watched, so this is as of its last index`;
}
