# An X-band panel on a knoll, watching the lowest 300 m over a valley and its slopes. The hills are invented:
# scripts/hill_tile.py writes them.
name: Hill site
radar:
  frequency: 9.4 GHz
  faces: [30 deg]
  tilt: 10 deg
  beam_width: {min: 4 deg, max: 12 deg}
  dwell_time: {min: 4 ms, max: 120 ms}
  sensitivity: {snr: 13 dB, range: 12 km, beam_width: 4 deg, dwell_time: 10 ms}
detection: {false_alarm_probability: 1e-5, integrations: 2}
site: {latitude: 45 N, longitude: 40 W, height: 12 m, terrain: hills.tif}
environment: {atmosphere: standard}
target: {swerling: 3, closing_speed: 30 m/s}
search:
  azimuth: {min: 345 deg, max: 75 deg}
  elevation: {min: -3 deg, max: 25 deg}
require: {range: 7 km, max_height: 300 m AGL, single_look_pd: 0.7}
limits: {max_frame_time: 4 s}
