# A three-face S-band array, entered as its data sheet gives it. The range is more than its budget allows.
name: From a data sheet
radar:
  faces: 3
  tilt: 5 deg
  max_scan_angle: 60 deg
  round_trip: per-dwell
  beam_width: {min: 2 deg, max: 6 deg}
  elevation_beam_width: {min: 4 deg, max: 12 deg}
  beam_shape: uniform
  dwell_time: {choices: [2 ms, 4 ms, 8 ms, 16 ms]}
  link_budget:
    frequency: 3 GHz
    peak_power: 80 kW
    duty_factor: 8 %
    transmit_gain: 36 dB
    receive_gain: 36 dB
    beam_width: 2 deg
    elevation_beam_width: 4 deg
    noise_figure: 3 dB
    losses: 6 dB
detection: {integrations: 2, cfar_cells: 24}
environment: {atmosphere: standard}
target: {rcs: 1 m2, closing_speed: 500 kt}
search: {elevation: {min: 0 deg, max: 20 deg}}
require: {range: 60 nmi, max_altitude: 20000 ft, single_look_pd: 0.8}
limits: {max_load: 15 %, max_frame_time: 5 s}
