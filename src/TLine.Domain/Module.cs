// The engine's locals are large vectors that are always assigned before use; zeroing them first is wasted work.
[module: SkipLocalsInit]
