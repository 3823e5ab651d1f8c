detection: {false_alarm_probability: 1.0e-06, integrations: 3, model: exact}
limits: {max_frame_time: 30.0 s}
radar:
  beam_width: {max: 5 deg, min: 1.7 deg}
  beam_width_exponent: 4.0
  digital_beamforming: false
  dwell_time: {max: 0.012 s, min: 0.001 s}
  scan_loss_exponent: 3
  sensitivity: {beam_width: 1.7 deg, dwell_time: 0.001 s, range: 111120 m, snr: 17.0 dB}
  tilt: 10 deg
require: {range: 183956.6 m, single_look_pd: 0.8}
search:
  azimuth: {max: 45 deg, min: -45 deg}
  bars: 6
  elevation: {max: 4 deg, min: 0 deg}
  lattice: triangular
target: {closing_speed: 250 m/s, swerling: 1}
