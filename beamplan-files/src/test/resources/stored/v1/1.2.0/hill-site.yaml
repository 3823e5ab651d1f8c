# Four X-band panels on a hilltop watch the lowest 300 m over a firth and its mountains. The land is invented:
# scripts/hill_tile.py writes it.
name: Hill site
radar:
  frequency: 9.4 GHz
  faces: 4
  tilt: 10 deg
  max_scan_angle: 60 deg
  round_trip: per-dwell
  beam_shape: uniform
  beam_width: {min: 4 deg, max: 12 deg}
  dwell_time: {min: 4 ms, max: 120 ms}
  sensitivity: {snr: 13 dB, range: 14 km, beam_width: 4 deg, dwell_time: 10 ms}
detection: {false_alarm_probability: 1e-5, integrations: 2}
site: {latitude: 45 N, longitude: 40 W, height: 12 m, terrain: hills.tif}
environment: {atmosphere: standard}
target: {swerling: 3, closing_speed: 30 m/s}
search:
  elevation: {min: -5 deg, max: 25 deg}
require: {range: 8 km, max_height: 300 m AGL, single_look_pd: 0.7}
limits: {max_frame_time: 4 s}
