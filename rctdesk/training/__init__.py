"""What a plan can teach: encounters, what-ifs, lessons, drills, dispatching and records. No Qt."""
