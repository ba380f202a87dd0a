<script setup>
import { onMounted, ref } from 'vue';
import 'visibility-elements';

const reasons = ref([]);
const waiting = ref({ 'defer-hydration': '' });
onMounted(() => (waiting.value = {}));
</script>

<template>
  <visibility-gate v-bind="waiting" mode="pause" idle-after="5m">
    <visibility-video v-bind="waiting" src="/clip.webm" autoplay muted loop />
    <visibility-timer
      v-bind="waiting"
      interval="1m"
      catch-up="always"
      immediate
      @tick="reasons.push($event.reason)"
    >
      <output>{{ reasons.join() }}</output>
    </visibility-timer>
    <p slot="hidden">Paused</p>
  </visibility-gate>
</template>
