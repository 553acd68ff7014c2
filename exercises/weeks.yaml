weeks: []
