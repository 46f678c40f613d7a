workloads:
  ticks:
    build: make -j2
    run: ./feed
    metric: '(\d+) ticks/s'
    better: higher
