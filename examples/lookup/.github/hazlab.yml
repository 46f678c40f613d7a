workloads:
  google:
    build: make google
    run: ./google --benchmark_min_time=0.02
  catch2:
    build: make catch2
    run: ./catch2 --reporter xml --benchmark-samples 20 --benchmark-resamples 100 --benchmark-warmup-time 5
  nanobench:
    build: make nanobench
    run: ./nanobench
  custom:
    build: make custom
    run: ./custom
    better: higher
