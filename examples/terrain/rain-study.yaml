# Two X-band panels, entered as their data sheet gives them, watch for drones over the firth in rain.
# docs/study.md works through it. As it stands, the range is more than the budget allows.
name: Drones over the firth
radar:
  faces: [0 deg, 90 deg]
  tilt: 5 deg
  max_scan_angle: 60 deg
  round_trip: per-dwell
  beam_shape: uniform
  beam_width: {min: 3 deg, max: 9 deg}
  elevation_beam_width: {min: 4 deg, max: 12 deg}
  dwell_time: {min: 4 ms, max: 100 ms}
  bandwidth: 10 MHz
  clutter_improvement: {rain: 45 dB}
  link_budget:
    frequency: 9.4 GHz
    peak_power: 400 W
    duty_factor: 10 %
    transmit_gain: 33 dB
    receive_gain: 33 dB
    beam_width: 3 deg
    elevation_beam_width: 4 deg
    noise_figure: 3.5 dB
    losses: 5 dB
detection: {false_alarm_probability: 1e-5, integrations: 2, cfar_cells: 24}
site: {latitude: 45 N, longitude: 40 W, height: 12 m, terrain: hills.tif}
environment: {atmosphere: standard, rain_rate: 4 mm/h}
target: {swerling: 1, rcs: 0.03 m2, closing_speed: 30 m/s}
search: {azimuth: 315..135 deg, elevation: -3..20 deg}
require: {range: 8 km, max_height: 300 m AGL, single_look_pd: 0.8}
limits: {max_load: 25 %, max_frame_time: 3 s}
