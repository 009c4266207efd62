"""EN 1992-1-1:2004, with its recommended values unless a symbol says otherwise."""
