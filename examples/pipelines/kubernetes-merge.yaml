# Apply after: kubectl wait --for=condition=complete --timeout=2h job/conformance-shards
apiVersion: batch/v1
kind: Job
metadata:
  name: conformance-merge
spec:
  backoffLimit: 0
  template:
    spec:
      restartPolicy: Never
      containers:
        - name: suite
          image: registry.example.com/cbtc-conformance:0.1.0
          args:
            - merge
            - /results/NIGHT/shards/1
            - /results/NIGHT/shards/2
            - /results/NIGHT/shards/3
            - --out=/results/NIGHT/report
            - --baseline=/config/baseline.yaml
            - --history=/results/history.json
          volumeMounts:
            - { name: config, mountPath: /config }
            - { name: results, mountPath: /results }
      volumes:
        - { name: config, configMap: { name: conformance } }
        - { name: results, persistentVolumeClaim: { claimName: conformance } }
