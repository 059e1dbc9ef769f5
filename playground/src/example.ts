export const EXAMPLE = `Field notes
===========

* Dr. Lee saw two herons. The
  coots were too many to count.
* Bring boots.

|Bird|Seen|
|-|-:|
|Grey heron|2|
|Coot|140|
`;
