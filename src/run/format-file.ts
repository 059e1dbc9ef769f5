import type { Project } from "../config/project.js";
import { failure, type Outcome } from "./outcome.js";
import type { Plan } from "./task.js";
import { runTasks } from "./run-tasks.js";

/** Formats one file with the project's settings and no cache. A fault comes back as a failed outcome. */
export async function formatFile(path: string, project: Project, plan: Plan): Promise<Outcome> {
  try {
    const { outcomes } = await runTasks([{ path, source: path, settings: project.settingsFor(path) }], plan, {
      jobs: 1,
    });
    return outcomes[0]!;
  } catch (error) {
    return failure(path, error);
  }
}
