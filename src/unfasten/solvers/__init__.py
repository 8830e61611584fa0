"""The methods that find a solution to a problem, behind one signature."""
