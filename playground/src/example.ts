export const EXAMPLE = `Field notes
===========
* Dr. Lee counted birds at 9 a.m. on Monday. She saw
  two herons. The coots were too many to count.
* Bring boots.

|Bird|Seen|
|-|-:|
|Grey heron|2|
|Coot|140|
`;
