# Prometheus alert rules for the modules in snmp.yml.
groups:
  - name: signalbox
    rules:
      - alert: SignalboxSilent
        expr: up{job=~"signalbox.*"} == 0
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "{{ $labels.instance }} does not answer SNMP"}
      - alert: SignalboxLinkDown
        expr: ifOperStatus{job="signalbox"} != 1 and ifAdminStatus == 1
        for: 1m
        labels: {severity: warning}
        annotations: {summary: "Link {{ $labels.ifName }} of {{ $labels.instance }} is down"}
      - alert: SignalboxSoftPvcsDown
        expr: sbAtmSoftPvcs - sbAtmSoftPvcsConnected > 0
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "{{ $value }} soft PVCs of {{ $labels.instance }} are down"}
      - alert: SignalboxRerouteFailed
        expr: increase(sbAtmHardRerouteFailures[10m]) > 0
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.instance }} lost calls that it could not reroute"}
      - alert: SignalboxNeighborDown
        expr: idrpAdjBisState != 2 and idrpAdjBisStarted == 1 and idrpAdjBisDynamic == 2
        for: 5m
        labels: {severity: critical}
        annotations: {summary: "Neighbour {{ $labels.idrpAdjBisName }} of {{ $labels.instance }} is not established"}
      - alert: SignalboxNeighborFlapping
        expr: increase(idrpAdjBisEstablishments[1h]) > 3 and idrpAdjBisDynamic == 2
        labels: {severity: warning}
        annotations: {summary: "Neighbour {{ $labels.idrpAdjBisName }} of {{ $labels.instance }} keeps reconnecting"}
      - alert: SignalboxNearAircraftLimit
        expr: sbAtnInContact / sbAtnMaxAircraft > 0.9
        for: 5m
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.instance }} is near its limit on aircraft"}
      - alert: SignalboxNotificationsLost
        expr: increase(sbNotifyQueueDrops[10m]) > 0
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.instance }} dropped notifications"}
