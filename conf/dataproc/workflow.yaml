# Starts a Dataproc cluster, runs FLUID on it, and deletes it. See docs/clusters.md.
placement:
  managedCluster:
    clusterName: fluid
    config:
      gceClusterConfig:
        zoneUri: ""
      softwareConfig:
        imageVersion: 3.0-debian13
      masterConfig:
        numInstances: 1
        machineTypeUri: n2-standard-4
      workerConfig:
        numInstances: 4
        machineTypeUri: n2-highmem-8
        diskConfig:
          numLocalSsds: 1
jobs:
  - stepId: summarize
    sparkJob:
      mainJarFileUri: gs://BUCKET/fluid.jar
      args:
        - summarize
        - --model=schemex
        - --checkpoint-dir=hdfs:///tmp/fluid
        - --output=gs://BUCKET/summaries
        - gs://BUCKET/crawl
      properties:
        spark.dynamicAllocation.enabled: "false"
        spark.executor.instances: "7"
        spark.executor.cores: "4"
        spark.executor.memory: 20g
        spark.driver.memory: 8g
        spark.default.parallelism: "28"
