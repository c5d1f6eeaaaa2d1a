# Scrapes two nodes of the lab through an exporter started with: prometheus-snmp-exporter --config.file=nms/snmp.yml
rule_files: [alerts.yml]

scrape_configs:
  - job_name: signalbox
    metrics_path: /snmp
    params: {module: [signalbox]}
    static_configs: [{targets: ["127.0.0.1:16171", "127.0.0.1:16161"]}]
    relabel_configs: &through-the-exporter
      - {source_labels: [__address__], target_label: __param_target}
      - {source_labels: [__address__], target_label: instance}
      - {target_label: __address__, replacement: "127.0.0.1:9116"}
  - job_name: signalbox_neighbors
    metrics_path: /snmp
    params: {module: [signalbox_neighbors]}
    static_configs: [{targets: ["127.0.0.1:16161"]}]
    relabel_configs: *through-the-exporter
