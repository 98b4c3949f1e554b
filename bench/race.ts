import { medians, type Times } from "./measure";
import { figure, times } from "./report";

/** Times a job our way and a rival's, and returns a row for a table. */
export async function race(
  job: string,
  name: string,
  ours: () => unknown,
  rival: () => unknown,
): Promise<object> {
  const clear = (): void => {};
  return raceRow(
    job,
    name,
    await medians({ ours: { clear, draw: ours }, rival: { clear, draw: rival } }, { rounds: 5 }),
  );
}

export function raceRow(Job: string, Rival: string, { ours, rival }: Times): object {
  return { Job, Ours: figure(ours), Rival, "Its time": figure(rival), Lead: times(rival / ours) };
}
