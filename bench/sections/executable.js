import { buildExecutable } from "../../packaging/compile.js";
import { subjectOf } from "../subjects.js";
import { againstOxfmt } from "./targets.js";

export function executable(workspace, runs) {
  const subjects = [subjectOf(workspace, "executable", buildExecutable()), workspace.subjects[0]];
  return againstOxfmt(workspace, runs, `The executable, beside the package on ${workspace.node.label}`, subjects);
}
