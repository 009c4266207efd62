"""A statically determinate beam of layered sections: to failure, and through time."""
