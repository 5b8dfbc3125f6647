FROM python:3.11-slim AS wheel
COPY . /source
RUN pip wheel --no-deps --wheel-dir /wheel /source

FROM python:3.11-slim
RUN --mount=from=wheel,source=/wheel,target=/wheel pip install --no-cache-dir /wheel/*.whl
RUN useradd --uid 1000 --home-dir /data vmea && install --directory --owner vmea --mode 700 /data
USER 1000
WORKDIR /data
# The compiled loops keep their cache under the home folder.
ENV HOME=/data VMEA_DATA_DIR=/data PYTHONUNBUFFERED=1
EXPOSE 8000
CMD ["vmea", "serve", "--host", "0.0.0.0", "--port", "8000"]
