"""A beam with FRP bars that slip between its cracks. Units are N and mm throughout."""
