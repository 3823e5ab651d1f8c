detection: {false_alarm_probability: 1.0e-06, integrations: 4, model: exact}
radar:
  beam_width: {max: 2.43 deg, min: 1.62 deg}
  beam_width_exponent: 4.0
  digital_beamforming: false
  dwell_time: {max: 0.000651 s, min: 0.000651 s}
  scan_loss_exponent: 3
  sensitivity: {beam_width: 1.62 deg, dwell_time: 0.000651 s, range: 23600.0 m, snr: 24.3 dB}
  tilt: 30 deg
require: {cumulative_pd: 0.9, range: 24541 m, single_look_pd: 0.5}
search:
  azimuth: {max: 50 deg, min: -20 deg}
  elevation: {max: 3 deg, min: 0 deg}
  lattice: triangular
target: {closing_speed: 131.0 m/s, swerling: 1}
