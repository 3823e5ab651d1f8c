# A four-face airport array: aircraft all round, and a quicker look for small targets on the northern approach.
name: Airport
radar:
  frequency: 2.8 GHz
  faces: [45 deg, 135 deg, 225 deg, 315 deg]
  tilt: best
  max_scan_angle: 60 deg
  round_trip: per-dwell
  beam_width: {min: 1.7 deg, max: 5 deg}
  beam_shape: uniform
  dwell_time: {choices: [1 ms, 1.5 ms, 2 ms, 3 ms, 4 ms, 6 ms, 8 ms, 12 ms]}
  sensitivity: {snr: 17 dB, range: 60 nmi, beam_width: 1.7 deg, dwell_time: 1 ms, rcs: 1 m2}
detection: {false_alarm_probability: 1e-6, integrations: 3}
site:
  altitude: 150 m
  horizon:
    - {azimuth: 0 deg, elevation: 0 deg}
    - {azimuth: 190 deg, elevation: 0 deg}
    - {azimuth: 215 deg, elevation: 2.5 deg}
    - {azimuth: 250 deg, elevation: 3 deg}
    - {azimuth: 290 deg, elevation: 0 deg}
environment: {atmosphere: standard}
require: {margin: 1 dB}
limits: {max_load: 50 %}
sectors:
  - name: aircraft
    target: {closing_speed: 500 kt, rcs: 1 m2}
    search: {elevation: {min: 0 deg, max: 45 deg}}
    require: {range: 60 nmi, max_altitude: 25000 ft, single_look_pd: 0.8}
    limits: {max_frame_time: 4.8 s}
  - name: approach
    target: {closing_speed: 50 m/s, rcs: 0.01 m2}
    search: {azimuth: {min: 340 deg, max: 25 deg}, elevation: {min: 0 deg, max: 10 deg}}
    require: {range: 12 nmi, max_altitude: 5000 ft, single_look_pd: 0.8}
    limits: {max_frame_time: 1.3 s}
