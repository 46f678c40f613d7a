import { createHash } from 'node:crypto';
import { refuse } from './routes.ts';

/** The results service that @actions/artifact talks to, and the blob storage behind it. */
export class Artifacts {
  all = [];

  constructor(origin) {
    this.origin = origin;
  }

  of(run) {
    return this.all.filter((artifact) => artifact.run === String(run) && artifact.hash);
  }

  /** As if an earlier step had uploaded this zip. */
  add(run, name, data) {
    const hash = `sha256:${createHash('sha256').update(data).digest('hex')}`;
    this.all.push({ id: this.all.length + 1, run: String(run), job: 'earlier', name, data, hash });
  }

  urlOf(id) {
    return `${this.origin()}/account/container/${id}?sig=x`;
  }

  /** Undefined for a request that is not for this service. */
  handle(method, url, data) {
    const [, id] = /^\/account\/container\/(\d+)$/.exec(url.pathname) ?? [];
    if (id) return this.blob(this.all[id - 1], method, url.searchParams, data);
    const [, name] =
      /^\/twirp\/github\.actions\.results\.api\.v1\.ArtifactService\/(\w+)$/.exec(url.pathname) ?? [];
    return name && { status: 200, json: this[name](JSON.parse(data)) };
  }

  blob(artifact, method, query, data) {
    if (method === 'GET')
      return { status: 200, data: artifact.data, headers: { 'content-type': 'application/zip' } };
    if (query.get('comp') === 'block') artifact.blocks.set(query.get('blockid'), data);
    else
      artifact.data = Buffer.concat(
        [...String(data).matchAll(/<Latest>(.*?)</g)].map(([, block]) => artifact.blocks.get(block)),
      );
    return { status: 201 };
  }

  CreateArtifact({ workflow_run_backend_id: run, workflow_job_run_backend_id: job, name }) {
    if (this.of(run).some((artifact) => artifact.name === name))
      refuse(409, 'an artifact with this name already exists on the workflow run');
    const id = this.all.push({ id: this.all.length + 1, run, job, name, blocks: new Map() });
    return { ok: true, signed_upload_url: this.urlOf(id) };
  }

  FinalizeArtifact({ workflow_run_backend_id: run, name, hash }) {
    const artifact = Object.assign(
      this.all.findLast((each) => each.run === run && each.name === name),
      { hash },
    );
    return { ok: true, artifact_id: String(artifact.id) };
  }

  ListArtifacts({ workflow_run_backend_id: run, id_filter }) {
    const artifacts = this.of(run).filter(({ id }) => !id_filter || String(id) === id_filter);
    return {
      artifacts: artifacts.map(({ id, job, name, data, hash }) => ({
        workflow_run_backend_id: run,
        workflow_job_run_backend_id: job,
        database_id: String(id),
        name,
        size: String(data.length),
        digest: hash,
      })),
    };
  }

  GetSignedArtifactURL({ workflow_run_backend_id: run, name }) {
    return { signed_url: this.urlOf(this.of(run).find((artifact) => artifact.name === name).id) };
  }
}
