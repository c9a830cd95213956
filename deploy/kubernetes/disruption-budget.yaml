apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: tline
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: tline }
