# The radar of fan-beam.yaml over rough land and in light rain. Its filtering is only just enough for the ground.
name: Airport in clutter
radar:
  frequency: 2.8 GHz
  beam_width: {min: 1.4 deg, max: 4 deg}
  elevation_beam_width: {min: 4 deg, max: 12 deg}
  beam_shape: uniform
  dwell_time: {min: 1 ms, max: 24 ms}
  sensitivity: {snr: 13 dB, range: 60 nmi, beam_width: 1.4 deg, elevation_beam_width: 4 deg, dwell_time: 1 ms, rcs: 1 m2}
  range_resolution: 150 m
  clutter_improvement: {rain: 32 dB, ground: 42.5 dB}
  tilt: 10 deg
detection: {false_alarm_probability: 1e-6, integrations: 3}
site: {height: 15 m}
environment: {atmosphere: standard, rain_rate: 4 mm/h, ground_reflectivity: -20 dB}
target: {swerling: 1, closing_speed: 250 m/s, rcs: 1 m2}
search:
  azimuth: ±45 deg
  elevation: {min: 0 deg, max: 45 deg}
require: {range: 60 nmi, max_altitude: 25000 ft, single_look_pd: 0.8, cumulative_pd: 0.99}
limits: {max_frame_time: 4.8 s}
