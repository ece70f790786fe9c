# Three shards as an Indexed Job (Kubernetes 1.29 or later). A pod has no Docker engine, so the firmware is a sidecar
# and zc.yaml gives only its address on 127.0.0.1. Make the ConfigMap and a ReadWriteMany claim "conformance" first:
#   kubectl create configmap conformance --from-file zc.yaml --from-file baseline.yaml
# Put the date in place of NIGHT, here and in kubernetes-merge.yaml, so that each night has its own folder.
apiVersion: batch/v1
kind: Job
metadata:
  name: conformance-shards
spec:
  completionMode: Indexed
  completions: 3
  parallelism: 3
  backoffLimit: 3
  template:
    spec:
      restartPolicy: Never
      initContainers:
        - name: device
          image: registry.example.com/zc-firmware:nightly
          restartPolicy: Always
      containers:
        - name: suite
          image: registry.example.com/cbtc-conformance:0.1.0 # from docker/suite.Dockerfile
          command: [sh, -c]
          # A pod that replaces a lost one resumes its shard. The merge gives the verdict, so 1 and 3 are no failure here.
          args:
            - |
              sleep 10 # for the firmware to boot
              shard=`expr $JOB_COMPLETION_INDEX + 1`
              node /opt/cbtc-conformance/dist/support/cli/main.js run --profile /config/zc.yaml \
                --shard $shard/3 --out /results/NIGHT/shards/$shard --resume --no-allure-page
              case $? in 0|1|3) exit 0 ;; *) exit 1 ;; esac
          resources:
            requests: { cpu: "1", memory: 512Mi }
          volumeMounts:
            - { name: config, mountPath: /config }
            - { name: results, mountPath: /results }
      volumes:
        - { name: config, configMap: { name: conformance } }
        - { name: results, persistentVolumeClaim: { claimName: conformance } }
