import { statSync } from 'node:fs';
import { UserError } from '../model/errors.js';
import { counted, listed } from '../model/text.js';
import { addCodeToGraph } from '../operations/add-code-to-graph.js';
import { parseInput } from '../operations/index.js';
import { hasJobFailed, renderJob, type JobAnswer } from '../operations/job-answer.js';
import type { Page } from '../operations/paging.js';
import { asPlainText, remarkLines } from '../operations/present.js';
import { unwatchedNote } from '../operations/scope.js';
import { getWiki } from '../operations/wiki/get-wiki.js';
import { canonicalPath } from '../platform/paths.js';
import { readSettings } from '../platform/settings.js';
import { ServiceClient } from '../service/client.js';
import { markdownFiles } from '../wiki/markdown-files.js';
import type { WikiPage } from '../wiki/page.js';
import { siteFiles } from '../wiki/site-files.js';
import { writeFolder } from '../wiki/write-folder.js';
import { print, tell } from './output.js';

export interface WikiOptions {
  out: string;
  /** Write the static site beside the Markdown. */
  site?: boolean;
  ref?: string;
  json?: boolean;
}

export async function runWiki(path: string | undefined, options: WikiOptions): Promise<void> {
  if (!options.out) throw new UserError('Name the folder to write to with --out.');
  const out = canonicalPath(options.out);
  if (statSync(out, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new UserError(`${out} is a file, and --out takes a folder.`);

  const { repo, pages, notes } = await askService(path, options);
  // The files of a revision or of a URL are the service's own copy, which is no place to link to.
  const isAtHand = options.ref === undefined && repo === canonicalPath(path ?? '.');
  const files = new Map([
    ...markdownFiles(pages, out, isAtHand ? repo : undefined),
    ...(options.site ? siteFiles(pages) : []),
  ]);
  const { written, removed, kept } = writeFolder(out, files);
  if (kept.length > 0) notes.push(`No longer part of the wiki, but kept since they were edited: ${listed(kept)}.`);

  const articles = pages.length - 1;
  const start = `${out}/${options.site ? 'index.html' : 'README.md'}`;
  print([
    options.json
      ? JSON.stringify({ repository: repo, out, articles, files: written, removed, notes })
      : asPlainText(`Wrote an overview and ${counted(articles, 'article')}. Start at ${start}`),
  ]);
  remarkLines({ notes }).forEach(tell);
}

/** Brings the graph up to date, which costs little where it is, so that every line cited is a line of today's files. */
async function askService(path: string | undefined, { ref, site }: WikiOptions) {
  const asker = { folder: canonicalPath('.'), format: 'json' } as const;
  const input = parseInput(addCodeToGraph, { path, ref, wait: true });
  const bar = process.stderr.isTTY ? new (await import('./progress-bar.js')).ProgressBar() : undefined;
  const client = await ServiceClient.connect(readSettings(), tell);
  try {
    const indexed = (await client
      .perform(addCodeToGraph.name, input, asker, { onProgress: (job) => bar?.show(job) })
      .finally(() => bar?.end())) as JobAnswer;
    if (hasJobFailed(indexed)) throw new UserError(renderJob(indexed).map(asPlainText).join('\n'));
    const repo = indexed.job.path;
    const wiki = (await client.perform(
      getWiki.name,
      { repo_path: repo, include_source: site },
      asker,
    )) as Page<WikiPage>;
    // That it is as of its last index goes without saying here.
    const notes = (wiki.notes ?? []).filter((note) => !note.startsWith(unwatchedNote(repo)));
    return { repo, pages: wiki.results, notes };
  } finally {
    client.close();
  }
}
