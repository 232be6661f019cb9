# What the maker offers on request only, or has not confirmed.
format: 1

# The end of a refusal or a warning. A family whose brochure offers more on request says so here.
figures:
  colder_on_request: &nothing {since: "2026.2", phrases: [{message: ""}], source: {house: nothing more is published}}
  warmer_on_request: *nothing
  hydrogen_on_request: *nothing

rules:
  - id: size-on-request
    title: Size on request
    severity: warning
    families: [terval-ap]
    weighs_as: 20
    when: size == 'DN100'
    message: Size {{ size }} is made on special request only.
    audience: both
    source: {table: 1}
  - id: connection-unconfirmed
    title: Unconfirmed connection
    severity: warning
    families: [terval-a]
    when: connection == 'PN16'
    message: "{{ connection }} is in the dimension tables, but not among the listed connections. Ask the maker."
    customer_message: >-
      Availability with {{ connection }} flanges is subject to the maker's confirmation.
    source: {table: "1, 9"}
  - id: limit-switch-unconfirmed
    title: Unconfirmed limit switch
    severity: warning
    families: [terval-a]
    when: limit_switch.fitted
    message: The brochure does not list a limit switch for this slam shut. Ask the maker.
    customer_message: >-
      A limit switch on this slam shut is subject to the maker's confirmation.
    source: {of: limit_switch}
  - id: remote-trip-unconfirmed
    title: Unconfirmed remote trip
    severity: warning
    families: [terval-a]
    when: remote_trip.fitted
    message: The brochure does not list a remote trip for this slam shut. Ask the maker.
    customer_message: >-
      A remote trip on this slam shut is subject to the maker's confirmation.
    source: {of: remote_trip}
  - id: monitor-pilot-on-request
    title: Monitor pilot on request
    severity: warning
    families: [terval-a]
    when: monitor_pilot == 'on-request'
    message: No printed monitor pilot covers {{ monitor_range }}. The maker must pick one.
    customer_message: &monitor_pilot_on_request_for_customer >-
      The model of the monitor's pilot is subject to the maker's confirmation.
    source: {of: monitor_range}
  - id: monitor-pilot-unconfirmed
    since: "2026.2"
    title: Unconfirmed monitor pilot
    severity: warning
    families: [terval-a]
    when: monitor_pilot.fitted and monitor_pilot != 'on-request'
    message: >-
      Have the maker confirm monitor pilot {{ monitor_pilot }}: the brochure's table seems to be that of the
      high-pressure model.
    customer_message: *monitor_pilot_on_request_for_customer
    source: [{table: 5}, {house: the table's ranges go far past this regulator's outlet range}]
  - id: seat-on-request
    title: Seat on request
    severity: warning
    families: [srv461s, srv463s]
    when: seat == 'FPM'
    message: The {{ seat }} seat is supplied on request.
    audience: both
    source: {section: Materials}
