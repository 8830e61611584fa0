"""From a CAD assembly to a job: its solids, what blocks what, and the order of removal."""
