# The panel of valley-drones.yaml with the rain's echo counted: filtering leaves the target 48 dB better off against it.
name: Drones in rain
radar:
  frequency: 9.4 GHz
  beam_width: {min: 4 deg, max: 12 deg}
  dwell_time: {min: 4 ms, max: 120 ms}
  digital_beamforming: true
  sensitivity: {snr: 13 dB, range: 5 km, beam_width: 4 deg, dwell_time: 10 ms, rcs: 0.01 m2}
  range_resolution: 15 m
  clutter_improvement: {rain: 48 dB}
  tilt: 10 deg
detection: {false_alarm_probability: 1e-5, integrations: 2}
site:
  altitude: 700 m
  horizon:
    - {azimuth: -50 deg, elevation: 0 deg}
    - {azimuth: -30 deg, elevation: 1 deg}
    - {azimuth: -12 deg, elevation: 7 deg}
    - {azimuth: 0 deg, elevation: 8 deg}
    - {azimuth: 10 deg, elevation: 3 deg}
    - {azimuth: 25 deg, elevation: 0 deg}
    - {azimuth: 38 deg, elevation: 0 deg}
    - {azimuth: 44 deg, elevation: 5 deg}
    - {azimuth: 50 deg, elevation: 6 deg}
environment: {atmosphere: standard, rain_rate: 16 mm/h}
target: {swerling: 3, closing_speed: 30 m/s, rcs: 0.01 m2}
search:
  azimuth: ±50 deg
  elevation: {min: 0 deg, max: 40 deg}
require: {range: 4 km, max_altitude: 1900 m, cumulative_pd: 0.95}
